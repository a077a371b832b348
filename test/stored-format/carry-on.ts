import { expect } from '@jest/globals';
import {
  AggregateRepository,
  CommandLog,
  EventLog,
  ScheduledCommands,
  Subscriptions,
} from '../../src/event-sourcing/index.js';
import { Verifier } from '../../src/event-sourcing/verification/verifier.js';
import type { App } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { clock } from './app.module.js';
import { Audit, Ledger, Money, ReceiptFiled } from './ledger.js';

/** Holds an app that has opened a release's fixture to that release's expected.json. */
export async function expectToCarryOn(app: App, expected: any) {
  await expectReads(app, expected.reads);
  await expectVerified(app);
  await expectLoggedCommand(app, expected.loggedCommand);
  await expectLedgers(app, expected.ledgers);
  await expectReceipt(app, expected.receipt);
  await expectSignIns(app, expected.signIns);
  await expectAudit(app, expected.audit);
  await expectSchedule(app, expected.schedule);
  await expectWrites(app, expected.writes);
  await expectReads(app, expected.readsAfterWrites);
  await expectVerified(app);
}

/** The feed and the process manager first have to catch up. */
async function expectReads({ admin }: App, reads: Record<string, any>) {
  for (const [path, body] of Object.entries(reads))
    await eventually(async () =>
      expect({ [path]: await admin.ok('GET', path) }).toMatchObject({ [path]: body }),
    );
}

async function expectVerified({ nest }: App) {
  const findings: object[] = [];
  await nest.get(Verifier).run((finding) => void findings.push(finding));
  expect(findings).toEqual([]);
}

async function expectLoggedCommand({ nest }: App, { streamId, ...command }: any) {
  const { items } = await nest.get(EventLog).read({ streamId });
  expect((await nest.get(CommandLog).read({ id: items[0].commandId! })).items).toMatchObject([command]);
}

/** A dump has snapshots of these. Whether one is used or passed over, the state is the same. */
async function expectLedgers({ nest }: App, ledgers: Record<string, any>) {
  for (const [id, { cents, memos }] of Object.entries(ledgers)) {
    const ledger = await nest.get(AggregateRepository).load(Ledger, id);
    expect(ledger.balance).toBeInstanceOf(Money);
    expect([String(ledger.balance.cents), [...ledger.memos]]).toEqual([String(cents), memos]);
  }
}

async function expectReceipt({ nest }: App, { scan, issuedAt, tags, ink, signer, bornOn }: any) {
  const { items } = await nest.get(EventLog).read({ streamId: 'receipts' });
  expect(items[0].data).toStrictEqual(
    new ReceiptFiled(
      Buffer.from(scan, 'hex'),
      new Date(issuedAt),
      new Set(tags),
      new Map([['ink', new Money(BigInt(ink))]]),
      { name: signer, bornOn: new Date(bornOn) },
    ),
  );
}

async function expectSignIns({ anonymous }: App, signIns: any[]) {
  for (const { status, ...credentials } of signIns)
    expect([credentials, (await anonymous.post('/api/sessions', credentials)).status]).toEqual([
      credentials,
      status,
    ]);
}

async function expectAudit({ nest }: App, { waiting, deadLetter, parked }: any) {
  const [subscriptions, audit] = [nest.get(Subscriptions), nest.get(Audit)];
  await subscriptions.waitFor('ledger.audit', undefined, { timeoutMs: 30_000 });
  expect(audit.seen).toEqual(waiting);
  expect((await subscriptions.deadLetters('ledger.audit')).items).toMatchObject([deadLetter]);

  audit.refusesDebits = false;
  await subscriptions.retry('ledger.audit');
  await eventually(() => expect(audit.seen).toEqual([...waiting, ...parked]));
}

async function expectSchedule(app: App, { keys, allDueAt, reads, ledgers }: any) {
  const waiting = async () => (await app.nest.get(ScheduledCommands).list()).items.map(({ key }) => key);
  expect(await waiting()).toEqual(keys);

  clock.time = allDueAt;
  await eventually(async () => expect(await waiting()).toEqual([]));
  await expectReads(app, reads);
  await expectLedgers(app, ledgers);
}

async function expectWrites({ admin }: App, writes: any[]) {
  for (const { what, request, key, body, status, answer = '' } of writes) {
    const [method, path] = request.split(' ');
    const got = await admin.send(method, path, body, key && { 'idempotency-key': key });
    expect({ what, status: got.status, answer: got.body }).toMatchObject({ what, status, answer });
  }
}
