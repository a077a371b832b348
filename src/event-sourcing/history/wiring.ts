import { ErasureGuard } from '../privacy/erasure-guard.js';
import type { Provider } from '@nestjs/common';
import { EventCodec } from '../events/event-codec.js';
import { PayloadCodec } from '../serialization/payload-codec.js';

export type HistoryOptions = object;

export const historyProviders: Provider[] = [
  { provide: PayloadCodec, useFactory: () => new PayloadCodec() },
  EventCodec,
  ErasureGuard,
];
