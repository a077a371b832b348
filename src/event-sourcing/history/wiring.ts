import type { Provider } from '@nestjs/common';
import { eventProviders } from '../events/wiring.js';
import type { SerializationOptions } from '../events/serialization.js';
import { TimeTravel } from '../aggregates/time-travel.js';
import { snapshotProviders } from '../snapshots/wiring.js';

export type HistoryOptions = SerializationOptions;

export const historyProviders: Provider[] = [...eventProviders, ...snapshotProviders, TimeTravel];
