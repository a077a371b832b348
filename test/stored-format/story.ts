// What happens to the store before it is saved. A release's expected.json says what must be found afterwards.
import assert from 'node:assert/strict';
import { Commands, EventLog, Scheduler, Subscriptions } from '../../src/event-sourcing/index.js';
import type { App } from '../support/app.js';
import { query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { clock } from './app.module.js';
import { Money, Post, ReceiptFiled } from './ledger.js';

const id = (n: number) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;
const [harbour, quarry, mill] = [11, 12, 13].map(id);
const [openDeal, closingDeal] = [41, 42].map(id);

function sender({ nest }: App) {
  const commands = nest.get(Commands);
  return (name: string, fields: object): Promise<any> => commands.execute(commands.build(name, fields));
}

/** Without a master key, and with background work. */
export async function firstDays(app: App) {
  await customers(app);
  await accounts(app);
  await sales(app);
  await ledgers(app);
  await app.admin.post('/console/api/subscriptions/pause', { name: 'nobody' }, { 'annals-console': '1' });
  await app.nest.get(Subscriptions).waitFor('crm.follow-up-watch');
  await app.nest.get(Subscriptions).waitFor('ledger.audit');
  await eventually(async () => assert.notEqual((await app.admin.all('/api/activity')).length, 0));
}

/** With a master key, and without background work: all that follows the log is left behind. */
export async function lastDay(app: App) {
  const send = sender(app);
  await send('crm.RegisterCustomer', { customerId: mill, name: 'Mølle & 茶', email: 'mill@example.com' });
  await send('crm.WinDeal', { dealId: closingDeal });
  await send('ledger.Post', { ledgerId: 'cash', cents: 7, memo: 'Tip' });
}

async function customers(app: App) {
  const send = sender(app);
  await send('crm.RegisterCustomer', { customerId: harbour, name: 'Harbour', email: 'old@example.com' });
  await send('crm.RegisterCustomer', { customerId: quarry, name: 'Quarry', email: 'quarry@example.com' });
  await send('crm.AddNote', { noteId: id(31), customerId: quarry, text: 'Pays late' });
  await send('crm.ArchiveCustomer', { customerId: harbour });
  await send('crm.RestoreCustomer', { customerId: harbour });

  clock.time = '2026-03-02T09:00:00.000Z';
  const change = { name: 'Harbour Books', email: 'harbour@example.com' };
  await app.admin.ok('PATCH', `/api/customers/${harbour}`, change, { 'idempotency-key': 'rename' });
  await send('crm.PromoteCustomer', { customerId: harbour });

  await send('crm.AddContact', { contactId: id(21), customerId: harbour, name: 'Front desk' });
  await send('crm.ChangeContact', { contactId: id(21), phone: '+44 20 7946 0123' });
  await send('crm.AddContact', { contactId: id(22), customerId: harbour, name: 'Back office' });
  await send('crm.RemoveContact', { contactId: id(22) });
  await send('crm.RemoveNote', { noteId: id(31) });
  await send('crm.AddNote', { noteId: id(32), customerId: harbour, text: 'Draft' });
  await send('crm.EditNote', { noteId: id(32), text: "It's open\non Sundays \\o/" });
}

async function accounts(app: App) {
  const send = sender(app);
  const create = (n: number, login: string, role: string, clientId?: string) =>
    send('authentication.CreateAccount', {
      accountId: id(n),
      login,
      password: `${login}'s old password`,
      role,
      clientId,
    });
  await create(1, 'harbour', 'client', harbour);
  await create(2, 'quarry', 'client', quarry);
  await create(3, 'deputy', 'admin');
  await send('authentication.DisableAccount', { accountId: id(3) });
  await send('authentication.EnableAccount', { accountId: id(3) });
  const reset = { password: "deputy's new password" };
  await app.admin.ok('POST', `/api/accounts/${id(3)}/password`, reset, { 'idempotency-key': 'reset' });
  await app.anonymous.post('/api/sessions', { login: 'deputy', password: 'a wrong password' });
  await app.admin.ok('POST', `/api/customers/${quarry}/erase`);
}

async function sales(app: App) {
  const send = sender(app);
  const pipelineId = id(51);
  const { stages } = await send('crm.CreatePipeline', {
    pipelineId,
    name: 'Draft',
    stages: ['Cold', 'Lead'],
  });
  const [cold, lead, offer] = [stages[0].id, stages[1].id, id(52)];
  await send('crm.AddStage', { pipelineId, stageId: offer, name: 'Quote', position: 0 });
  await send('crm.RenameStage', { pipelineId, stageId: offer, name: 'Offer' });
  await send('crm.RemoveStage', { pipelineId, stageId: cold });
  await send('crm.ChangePipeline', { pipelineId, name: 'Sales', stageOrder: [lead, offer] });

  const terms = { customerId: harbour, pipelineId, value: 1000, currency: 'EUR' };
  await send('crm.OpenDeal', { ...terms, dealId: openDeal, title: 'Draft' });
  await send('crm.ChangeDeal', { dealId: openDeal, title: 'Shelves', value: 250_000, contactIds: [id(21)] });
  await send('crm.MoveDeal', { dealId: openDeal, stageId: offer });
  await send('crm.OpenDeal', { ...terms, dealId: closingDeal, title: 'Till' });
  await send('crm.LoseDeal', { dealId: closingDeal, reason: 'Too dear' });
  await send('crm.ReopenDeal', { dealId: closingDeal });

  const plan = (n: number, dealId: string, text: string, dueAt: string) =>
    send('crm.PlanFollowUp', { followUpId: id(n), dealId, text, dueAt });
  await plan(61, openDeal, 'Draft', '2026-03-05T09:00:00Z');
  await send('crm.ChangeFollowUp', { followUpId: id(61), text: 'Call', dueAt: '2026-03-06T09:00:00Z' });
  await plan(62, closingDeal, 'Visit', '2026-03-07T09:00:00Z');
  await plan(63, openDeal, 'Measure', '2026-03-02T10:00:00Z');
  await plan(64, openDeal, 'Write', '2026-03-08T09:00:00Z');
  await send('crm.CancelFollowUp', { followUpId: id(64) });
  clock.time = '2026-03-03T09:00:00.000Z';
  await eventually(async () =>
    assert.equal((await app.admin.ok('GET', `/api/follow-ups/${id(63)}`)).status, 'overdue'),
  );
  await send('crm.CompleteFollowUp', { followUpId: id(63) });
}

async function ledgers(app: App) {
  const send = sender(app);
  await send('ledger.Post', { ledgerId: 'cash', cents: 100, memo: 'Float' });
  await send('ledger.Post', { ledgerId: 'cash', cents: 20, memo: 'Sale' });
  await send('ledger.Post', { ledgerId: 'bank', cents: -50 });
  await send('ledger.Post', { ledgerId: 'bank', cents: 3000 });
  await eventually(async () =>
    assert.equal((await query(app.databaseUrl, 'SELECT FROM annals.snapshots')).length, 2),
  );

  const rent = Post.of({ ledgerId: 'cash', cents: 40_000, memo: 'Rent' });
  await app.nest.get(Scheduler).schedule(rent, { at: new Date('2026-03-09T09:00:00Z'), key: 'rent' });

  const receipt = new ReceiptFiled(
    Buffer.from([0, 255, 16]),
    new Date('2026-02-28T17:30:00.123Z'),
    new Set(['paper', 'paid']),
    new Map([['ink', new Money(2n ** 70n)]]),
    { name: 'The cashier', bornOn: new Date('1990-01-02T00:00:00Z') },
  );
  await app.nest.get(EventLog).append({ type: 'ledger.Receipts', id: 'receipts' }, receipt);
}
