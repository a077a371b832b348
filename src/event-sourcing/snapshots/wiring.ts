import type { Provider } from '@nestjs/common';
import { SnapshotBuilder } from './snapshot-builder.js';
import { SnapshotCheck } from './snapshot-check.js';
import { SnapshotKeys } from './snapshot-keys.js';
import { SnapshotReader } from './snapshot-reader.js';
import { SnapshotTable } from './snapshot-table.js';
import { SnapshotWriter } from './snapshot-writer.js';
import { StateCodec } from './state-codec.js';

export const snapshotProviders: Provider[] = [
  SnapshotBuilder,
  SnapshotCheck,
  SnapshotKeys,
  SnapshotReader,
  SnapshotTable,
  SnapshotWriter,
  StateCodec,
];
