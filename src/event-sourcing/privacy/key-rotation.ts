import { Injectable, Optional } from '@nestjs/common';
import { UNHURRIED } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { prepared, type TextRow } from '../database/statement.js';
import { NO_ERASURE } from './erasure-barrier.js';
import { takeLocks } from '../database/locks.js';
import { unknownMasterKey } from './master-keys.js';
import { SubjectKeys } from './subject-keys.js';

const BATCH = 1000;

/** It steps along the index from one master key to the next, so a start does not slow down as subjects are added. */
const UNREADABLE = `
  WITH RECURSIVE used (wrapped_by) AS (
    SELECT min(wrapped_by) FROM annals.subject_keys
    UNION ALL
    SELECT (SELECT min(wrapped_by) FROM annals.subject_keys WHERE wrapped_by > used.wrapped_by)
    FROM used WHERE wrapped_by IS NOT NULL
  ) SELECT wrapped_by FROM used WHERE wrapped_by IS NOT NULL AND wrapped_by <> ALL ($1) LIMIT 1`;

const OUTDATED = `
  SELECT id, key, wrapped_by FROM annals.subject_keys
  WHERE ($2::uuid IS NULL OR id > $2) AND key IS NOT NULL AND wrapped_by IS DISTINCT FROM $1
  ORDER BY id LIMIT ${BATCH}`;

/** A key that was erased since it was read must not come back. */
const REWRAP = `
  UPDATE annals.subject_keys AS stored SET key = new.key, wrapped_by = new."wrappedBy"
  FROM json_to_recordset($1) AS new (id uuid, key text, "wrappedBy" text)
  WHERE stored.id = new.id AND stored.key IS NOT NULL RETURNING 1`;

const COUNT = `
  SELECT count(*) FILTER (WHERE key IS NOT NULL AND wrapped_by IS NOT DISTINCT FROM $1),
         count(*) FILTER (WHERE key IS NOT NULL AND wrapped_by IS DISTINCT FROM $1),
         count(*) FILTER (WHERE key IS NULL)
  FROM annals.subject_keys`;

/** How many keys of subjects there are. */
export interface KeyStatus {
  /** Null without a master key. */
  readonly masterKeyFingerprint: string | null;
  readonly current: number;
  /** Those that a rotation would wrap anew. */
  readonly outdated: number;
  readonly erased: number;
}

/** Moves the keys of subjects to the current master key. No event changes. */
@Injectable()
export class KeyRotation {
  /** @internal */
  constructor(
    private readonly keys: SubjectKeys,
    @Optional() private readonly database?: Database,
  ) {}

  /** @internal A process that could not read what is stored must not start. */
  async onModuleInit(): Promise<void> {
    const rows = await this.database?.query<{ wrapped_by: string }>(UNREADABLE, [
      this.keys.master.fingerprints,
    ]);
    if (rows?.length) throw unknownMasterKey(rows[0].wrapped_by);
  }

  async status(): Promise<KeyStatus> {
    const masterKey = this.keys.master.current;
    const rows = await this.database?.send([UNHURRIED, { text: COUNT, values: [masterKey] }]);
    const [current = 0, outdated = 0, erased = 0] = rows?.[1][0].map(Number) ?? [];
    return { masterKeyFingerprint: masterKey, current, outdated, erased };
  }

  /** Gives the number of keys that it wrapped anew. It runs beside commands, and can be stopped and run again. */
  async rotate(signal?: AbortSignal): Promise<number> {
    const { master } = this.keys;
    let rotated = 0;
    for (let after: string | null = null; this.database;) {
      signal?.throwIfAborted();
      const [, rows]: TextRow[][] = await this.database.send([
        UNHURRIED,
        { text: OUTDATED, values: [master.current, after] },
      ]);
      if (rows.length === 0) break;
      const wrapped = rows.map(([id, key, wrappedBy]) => ({
        id,
        ...master.wrap(id, master.unwrap(id, { key, wrappedBy })),
      }));
      const [, changed] = await this.database.commit([
        takeLocks([NO_ERASURE]),
        prepared(REWRAP, JSON.stringify(wrapped)),
      ]);
      rotated += changed.length;
      after = rows[rows.length - 1][0];
    }
    return rotated;
  }
}
