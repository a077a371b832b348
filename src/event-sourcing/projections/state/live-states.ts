import { Injectable, Optional } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../../database/database.js';
import { prepared } from '../../database/statement.js';

/** A live copy, as writers need to know it. */
export interface LiveState {
  readonly name: string;
  readonly version: number;
  readonly types: readonly string[];
  /** Null while it is inline. */
  readonly checkpoint: number | null;
  /** Whether a node is running that writes its events and cannot apply them. */
  readonly contested: boolean;
  /** Whether a node is keeping it up to date until it can be inline again. */
  readonly followed: boolean;
}

/** The live copies at one moment. */
export interface Epoch {
  readonly epoch?: number;
  readonly live: readonly LiveState[];
}

const READ = `
  SELECT json_build_object('epoch', epoch, 'live', ARRAY(
    SELECT json_build_object(
      'name', name, 'version', version, 'types', types, 'checkpoint', checkpoints[1],
      'contested', contested_until > clock_timestamp() IS TRUE, 'followed', followed_until > clock_timestamp() IS TRUE)
    FROM annals.projections JOIN annals.projection_copies USING (name) WHERE slot = 'live' AND stage <> 'displaced'
  ))::text AS state FROM annals.projection_epoch`;

/** What this process last saw of the live copies. It may be stale: each write checks the epoch. */
@Injectable()
export class LiveStates {
  current: Epoch = { live: [] };
  private readonly listeners: (() => void)[] = [];

  constructor(@Optional() private readonly database?: Database) {}

  of(name: string): LiveState | undefined {
    return this.current.live.find((state) => state.name === name);
  }

  onNewEpoch(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Reads on the caller's connection if there is one. */
  async refresh(manager?: EntityManager): Promise<void> {
    const text = manager
      ? (await manager.query<{ state: string }[]>(READ))[0].state
      : (await this.database?.send([prepared(READ)]))?.[0][0][0];
    if (text === undefined) return;
    const before = this.current.epoch;
    this.current = JSON.parse(text) as Epoch;
    if (this.current.epoch !== before) for (const listener of this.listeners) listener();
  }
}
