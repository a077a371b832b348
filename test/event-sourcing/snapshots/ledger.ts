import { randomUUID } from 'node:crypto';
import { Aggregate, DomainEvent, EventSourcedAggregate, On } from '../../../src/event-sourcing/index.js';
import { SnapshotCheck } from '../../../src/event-sourcing/snapshots/snapshot-check.js';
import { SnapshotWriter } from '../../../src/event-sourcing/snapshots/snapshot-writer.js';
import type { Node } from '../commands/two-nodes.js';

@DomainEvent('ledger.Booked')
export class Booked {
  constructor(
    readonly key: string,
    readonly amount: number,
  ) {}
}

@DomainEvent('ledger.Signed', { personal: ['name'], secret: ['pin'], subject: 'person' })
export class Signed {
  constructor(
    readonly person: string,
    readonly name: string | null,
    readonly pin: string | null,
  ) {}
}

/** Code outside the class: it counts the events that are applied, and can change what they mean. */
export const outside = { applied: 0, factor: 1 };

@Aggregate('ledger.Ledger', { snapshots: { every: 3 } })
export class Ledger extends EventSourcedAggregate {
  total = 0;
  lines: { key: string; amount: number; at: Date }[] = [];
  byKey = new Map<string, Ledger['lines'][0]>();
  seen = new Set<bigint>();
  last?: Ledger['lines'][0];
  note: string | undefined = 'new';
  signatures: string[] = [];

  @On(Booked)
  protected booked({ key, amount }: Booked) {
    outside.applied++;
    this.total += amount * outside.factor;
    // Both changes show in `lines` only while the references are shared.
    if (this.last) this.last.amount++;
    this.last = this.byKey.get(key);
    if (this.last) this.last.amount += amount;
    else this.byKey.set(key, this.lines[this.lines.push({ key, amount, at: new Date(amount) }) - 1]);
    this.seen.add(BigInt(amount));
    this.note = amount % 2 === 0 ? undefined : key;
  }

  @On(Signed)
  protected signed({ name, pin }: Signed) {
    outside.applied++;
    this.signatures.push(`${name}/${pin}`);
  }
}

export const bookings = (count: number) =>
  Array.from({ length: count }, (_, index) => new Booked('a', index));

export const settled = (node: Node) => node.host.get(SnapshotWriter).idle();

/** Commits the events, and waits for the snapshot that they may have made due. */
export async function write(node: Node, events: object[], id: string = randomUUID()) {
  await node.run(async () => {
    const ledger = await node.aggregates.loadOrCreate(Ledger, id);
    for (const event of events) ledger.apply(event);
  });
  await settled(node);
  return id;
}

/** Loads outside a command, and counts the events that this took. */
export async function load(node: Node, id: string) {
  const before = outside.applied;
  const ledger = await node.aggregates.load(Ledger, id);
  const replayed = outside.applied - before;
  await settled(node);
  return { ledger, replayed };
}

export async function problemsOf(node: Node, id: string) {
  const problems: (string | undefined)[] = [];
  for await (const { streamId, problem } of node.host.get(SnapshotCheck).all())
    if (streamId === id) problems.push(problem);
  return problems;
}
