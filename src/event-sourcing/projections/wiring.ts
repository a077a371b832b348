import type { Provider } from '@nestjs/common';
import { BackgroundProjections } from './following/background-projections.js';
import { ModeSwitch } from './following/mode-switch.js';
import { StandIn } from './following/stand-in.js';
import { InlineProjections } from './inline-projections.js';
import { ProjectionCatalog } from './projection-catalog.js';
import { ProjectionSetup } from './projection-setup.js';
import { CutOver } from './rebuild/cut-over.js';
import { StatusReader } from './rebuild/projection-status.js';
import { Projections } from './rebuild/projections.js';
import { Rebuilds } from './rebuild/rebuilds.js';
import { ShadowBuild } from './rebuild/shadow-build.js';
import { FoldAhead } from './replay/fold-ahead.js';
import { LastEvents } from './replay/last-events.js';
import { ProjectionReplay } from './replay/projection-replay.js';
import { LiveStates } from './state/live-states.js';

export const projectionProviders: Provider[] = [
  ...[ProjectionCatalog, LiveStates, InlineProjections, ProjectionSetup],
  ...[FoldAhead, ProjectionReplay, LastEvents, ModeSwitch, StandIn, BackgroundProjections],
  ...[ShadowBuild, CutOver, Rebuilds, StatusReader, Projections],
];
