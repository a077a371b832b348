import { Injectable } from '@nestjs/common';
import type { StreamEvent } from '../store/stored-records.js';

/** Knows no subject keys, so that streams with personal data or secrets get no snapshot. */
@Injectable()
export class SnapshotKeys {
  readonly behind: (rows: readonly StreamEvent[]) => Promise<Map<string, Buffer>> = () => this.living([]);
  readonly living: (ids: readonly string[]) => Promise<Map<string, Buffer>> = () =>
    Promise.resolve(new Map());
}
