import { Inject, Injectable, Optional, type DynamicModule } from '@nestjs/common';
import { randomBytes, randomInt } from 'node:crypto';
import { hostname } from 'node:os';
import { LockSpace } from '../database/locks.js';
import { prepared, type Statement } from '../database/statement.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';

const VISITING = Symbol('annals.visiting');

/** The advisory locks by which a node's background transactions can be found. Nothing waits for them. */
export const NODE_LOCK_SPACE = LockSpace.erasure - 0x100;

/** Import it beside an application to open that for a one-off task, without any background work. */
export const VisitModule: DynamicModule = {
  module: class Visit {},
  global: true,
  providers: [{ provide: VISITING, useValue: true }],
  exports: [VISITING],
};

/** This process, as one of the nodes on a database. */
@Injectable()
export class ThisNode {
  readonly id = `${hostname()}:${process.pid}:${randomBytes(3).toString('hex')}`;
  readonly key = randomInt(1, 2 ** 31);
  /** A one-off task: it leaves the list of subscribers as it is. */
  readonly visiting: boolean;
  /** Whether it runs subscribers and other background work. */
  readonly works: boolean;
  /** A transaction that has sent this is ended by the other nodes once this one has fallen silent. */
  readonly tag: Statement = prepared(
    `SELECT pg_advisory_xact_lock_shared(${NODE_LOCK_SPACE}, $1::int)`,
    String(this.key),
  );

  constructor(
    @Inject(OPTIONS) options: EventSourcingOptions,
    @Optional() @Inject(VISITING) visiting?: boolean,
  ) {
    this.visiting = visiting === true;
    this.works = !this.visiting && options.backgroundWork !== false;
  }
}
