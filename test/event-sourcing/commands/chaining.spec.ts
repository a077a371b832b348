import { expect, it } from '@jest/globals';
import { CommandHandler, EventBus } from '@nestjs/cqrs';
import { IsInt, IsString } from 'class-validator';
import fc from 'fast-check';
import { AggregateRepository, DomainCommand, envelopeOf } from '../../../src/event-sourcing/index.js';
import { Account } from '../../support/bank.js';
import { Note, twoNodes } from './two-nodes.js';

/** The read model's column cannot hold it, so the command fails only when it is written. */
const TOO_MUCH = 2 ** 31;

class Move extends DomainCommand<number> {
  @IsString() readonly accountId!: string;
  @IsInt() readonly amount!: number;
}

@CommandHandler(Move)
class MoveHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, amount }: Move) {
    const account = await this.aggregates.load(Account, accountId);
    if (amount > 0) account.deposit(amount);
    if (amount < 0) account.withdraw(-amount);
    return account.balance;
  }
}

const options = { providers: [MoveHandler] };
const { a, b, sql, hasNote } = twoNodes(options, { ...options, typeorm: { poolSize: 1 } });

const moveAll = (accountId: string, amounts: number[], node = a) =>
  Promise.all(
    amounts.map((amount) => node.bus.execute(Move.of({ accountId, amount })).catch(({ code }) => code)),
  );
const ones = (count: number) => Array.from({ length: count }, () => 1);
const commitsOn = async (id: string) =>
  (await sql('SELECT DISTINCT xmin::text FROM annals.events WHERE stream_id = $1 AND version > 1', id))
    .length;
const total = async (id: string) =>
  (await sql('SELECT total FROM bank.balances WHERE "accountId" = $1', id))[0].total;

it('lets the commands that queue for one aggregate share commits, and keeps their order', async () => {
  const id = await a.open();
  const delivered: number[] = [];
  const listening = a.host.get(EventBus).subscribe((event) => delivered.push(envelopeOf(event)!.version));
  expect(await moveAll(id, ones(40))).toEqual(ones(40).map((_, index) => index + 1));
  listening.unsubscribe();
  expect(delivered).toEqual(ones(40).map((_, index) => index + 2));
  expect(await commitsOn(id)).toBeLessThan(10);
  expect(await total(id)).toBe(40);
});

it('gives a command that changes nothing the position of what it saw', async () => {
  const accountId = await a.open();
  const [changed, unchanged]: any[] = await Promise.all(
    [1, 0].map((amount) => a.commands.tryExecute(Move.of({ accountId, amount }))),
  );
  expect(unchanged).toEqual({ ok: true, value: 1, position: changed.position });
});

it('gives a result that could lead to the aggregate a commit of its own', async () => {
  const id = await a.open();
  const deposit = async () => {
    const account = await a.load(id);
    account.deposit(1);
    return { account };
  };
  await Promise.all(ones(8).map(() => a.run(deposit)));
  expect(await commitsOn(id)).toBe(8);
});

it('shows a handler that waits a database that is as far as its aggregate, on a pool of one', async () => {
  const id = await b.open();
  const deposit = (note?: string) =>
    b.run(async () => {
      const account = await b.load(id);
      const before = account.balance;
      account.deposit(1);
      if (!note) return 0;
      const lag = before - (await total(id));
      await (await b.commands.entityManager()).insert(Note, { id: note });
      return lag;
    });
  await Promise.all(ones(6).map(() => deposit()));
  expect(await commitsOn(id)).toBeLessThan(6);

  const lags = await Promise.all([deposit(), deposit(), deposit('first'), deposit(), deposit('second')]);
  expect(lags).toEqual([0, 0, 0, 0, 0]);
  expect([await total(id), await hasNote('first'), await hasNote('second')]).toEqual([11, true, true]);
});

it('stores nothing that rests on a stale cache', async () => {
  const id = await a.open(5);
  await moveAll(id, [-5], b);
  expect(await moveAll(id, [-2, -2, -1])).toEqual(ones(3).map(() => 'insufficient-funds'));
  expect(await total(id)).toBe(0);
});

it('never stores or answers with the state of a command that fails when it is written', async () => {
  const amount = fc.oneof({ weight: 8, arbitrary: fc.integer({ min: -3, max: 4 }) }, fc.constant(TOO_MUCH));
  let shared = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(amount, { minLength: 4, maxLength: 12 }), async (amounts) => {
      const id = await a.open();
      const answers = await moveAll(id, amounts);
      const [, ...stored] = await a.history(id);
      let balance = 0;
      const steps = stored.map(({ type, data }: any) => {
        const moved = type === 'bank.MoneyWithdrawn' ? -data.amount : data.amount;
        return [moved, (balance += moved)];
      });
      const accepted = amounts
        .map((moved, index) => [moved, answers[index]])
        .filter(([moved, answer]) => moved !== 0 && typeof answer === 'number');
      expect(accepted.map(String).sort()).toEqual(steps.map(String).sort());
      expect(steps.every(([, after]) => after >= 0)).toBe(true);
      amounts.forEach((moved, index) => {
        if (moved === TOO_MUCH) expect(answers[index]).toBe('database-error');
        else if (moved === 0) expect([0, ...steps.map(([, after]) => after)]).toContain(answers[index]);
        else if (typeof answers[index] !== 'number')
          expect([moved < 0, answers[index]]).toEqual([true, 'insufficient-funds']);
      });
      expect([await total(id), ...(await moveAll(id, [0]))]).toEqual([balance, balance]);
      if (amounts.includes(TOO_MUCH) && (await commitsOn(id)) < steps.length) shared++;
    }),
    { seed: 8, numRuns: 40 },
  );
  expect(shared).toBeGreaterThan(0);
});

it('stores each command once, and answers it with its own state, while connections are cut', async () => {
  const accountId = await a.open();
  await sql(`
    CREATE SEQUENCE appends;
    CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()) WHERE nextval(''appends'') % 40 = 0; RETURN NEW; END';
    CREATE TRIGGER cut BEFORE INSERT ON annals.events FOR EACH ROW
      WHEN (NEW.stream_id = '${accountId}') EXECUTE FUNCTION cut()`);
  let cutOff = 0;
  const insist = (idempotencyKey: string): Promise<number> =>
    a.commands.execute(Move.of({ accountId, amount: 1 }), { idempotencyKey }).catch((error) => {
      if (error.kind !== 'unavailable') throw error;
      cutOff++;
      return insist(idempotencyKey);
    });
  const answers: number[] = [];
  await Promise.all(
    ones(12).map(async (_, writer) => {
      for (let turn = 0; turn < 15; turn++) answers.push(await insist(`${accountId}/${writer}/${turn}`));
    }),
  );
  expect(cutOff).toBeGreaterThan(3);
  expect(answers.sort((x, y) => x - y)).toEqual(ones(180).map((_, index) => index + 1));
  expect([await a.balance(accountId), await total(accountId)]).toEqual([180, 180]);
});
