import { expect, it } from '@jest/globals';
import { CommandHandler } from '@nestjs/cqrs';
import { IsDate, IsOptional, IsString, ValidateNested } from 'class-validator';
import { DomainCommand, Secret, type CommandMiddleware } from '../../../src/event-sourcing/index.js';
import { DepositMoney, TransferMoney } from '../../support/bank.js';
import { scripted, twoNodes } from './two-nodes.js';

class Card {
  @IsString() readonly holder!: string;
  @Secret() @IsString() readonly pin!: string;
}

class AddCards extends DomainCommand {
  static override readonly commandName = 'bank.AddCards';
  static override readonly nested = { cards: Card };
  @ValidateNested({ each: true }) readonly cards!: Card[];
  @IsOptional() @IsDate() readonly from?: Date;
}

@CommandHandler(AddCards)
class AddCardsHandler {
  async execute() {}
}

class Plain {}

@CommandHandler(Plain)
class PlainHandler {
  async execute() {
    return 'untouched';
  }
}

const calls: string[] = [];
const tracing =
  (name: string): CommandMiddleware =>
  async (_, next) => {
    calls.push(`${name} in`);
    return next().finally(() => calls.push(`${name} out`));
  };
const providers = [AddCardsHandler, PlainHandler];
const { a, b } = twoNodes(
  { providers },
  { providers, options: { middleware: [tracing('outer'), tracing('inner')] } },
);

it('validates a command on the bus, whoever sends it', async () => {
  const invalid = DepositMoney.of({ accountId: 'x', amount: -1 });
  const refusal = { code: 'invalid', errors: { amount: ['amount must be a positive number'] } };
  await expect(a.bus.execute(invalid)).rejects.toMatchObject(refusal);
  await expect(a.run(() => a.bus.execute(invalid))).rejects.toMatchObject(refusal);
  await expect(a.commands.executeAll([invalid])).rejects.toMatchObject(refusal);
});

it('leaves commands of other classes to Nest', async () => {
  expect(await a.bus.execute(new Plain())).toBe('untouched');
});

it('builds a command from its stored name, and names each bad field', async () => {
  const accountId = await a.open();
  expect(await a.bus.execute(a.commands.build('DepositMoney', { accountId, amount: 3 }))).toBe(3);
  const outcome = await a.commands.tryExecute(
    a.commands.build('bank.AddCards', { cards: [{ pin: '1' }], extra: 1 }),
  );
  expect(!outcome.ok && Object.keys(outcome.errors).sort()).toEqual(['cards.0.holder', 'extra']);
  expect(() => a.commands.build('Nothing', {})).toThrow('No handler takes a command named "Nothing"');
  expect(() => a.commands.build('DepositMoney', JSON.parse('{"__proto__":{}}'))).toThrow(
    '__proto__ is not allowed',
  );
});

it('refuses a circular command by the name of its field', async () => {
  const cards: any[] = [];
  cards.push(cards, cards);
  await expect(a.bus.execute(AddCards.of({ cards }))).rejects.toThrow('cards is circular');
});

it('returns results and refusals from tryExecute, and throws faults', async () => {
  const [from, to] = [await a.open(1), await a.open()];
  const deposited = await a.commands.tryExecute(DepositMoney.of({ accountId: from, amount: 1 }));
  expect(deposited).toEqual({ ok: true, value: 2, position: (await a.history(from))[2].position });
  expect(await a.commands.tryExecute(TransferMoney.of({ from, to, amount: 9 }))).toMatchObject({
    ok: false,
    errors: { base: ['The balance is too low.'] },
  });
  await expect(a.commands.tryExecute(scripted(() => Promise.reject(new Error('bug'))))).rejects.toThrow(
    'bug',
  );
});

it('runs several commands as one transaction', async () => {
  const [from, to] = [await a.open(), await a.open()];
  const pass = (amount: number) =>
    a.commands.executeAll([
      DepositMoney.of({ accountId: from, amount: 5 }),
      TransferMoney.of({ from, to, amount }),
    ]);
  await expect(pass(6)).rejects.toMatchObject({ code: 'insufficient-funds' });
  expect(await a.history(from)).toHaveLength(1);
  expect(await pass(5)).toEqual([5, undefined]);
  expect([await b.balance(from), await b.balance(to)]).toEqual([0, 5]);
});

it('logs each command, nested ones too, and ties each event to its own', async () => {
  const id = await a.open();
  await a.run(async () => {
    await a.deposit(id, 1);
    (await a.load(id)).deposit(2);
  });
  const commandsOf = async ({ commandId }: any) => (await b.log.read({ id: commandId })).items;
  expect((await Promise.all((await a.history(id)).map(commandsOf))).flat()).toMatchObject([
    { name: 'OpenAccount' },
    { name: 'DepositMoney', data: { accountId: id, amount: 1 } },
    { name: 'Scripted' },
  ]);
});

it('keeps secrets out of the command log, those of nested classes too', async () => {
  await a.bus.execute(AddCards.of({ cards: [{ holder: 'Ada', pin: '4711' }], from: new Date(5) }));
  const [{ data }] = (await a.log.read({ name: 'bank.AddCards' })).items;
  expect(data).toEqual({ cards: [{ holder: 'Ada', pin: '[filtered]' }], from: new Date(5) });
});

it('runs middleware once around all attempts of a command, outermost first', async () => {
  const id = await b.open();
  await a.deposit(id, 1);
  calls.length = 0;
  await b.run(async () => {
    calls.push('attempt');
    await b.load(id);
  });
  expect(calls).toEqual(['outer in', 'inner in', 'attempt', 'attempt', 'inner out', 'outer out']);
});
