import type { Provider } from '@nestjs/common';
import { InlineProjections } from './inline-projections.js';
import { ProjectionCatalog } from './projection-catalog.js';
import { ProjectionReplay } from './projection-replay.js';
import { ProjectionSetup } from './projection-setup.js';

export type ProjectionsOptions = object;

export const projectionProviders: Provider[] = [
  ProjectionCatalog,
  InlineProjections,
  ProjectionReplay,
  ProjectionSetup,
];
