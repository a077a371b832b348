import { CommandHandler } from '@nestjs/cqrs';
import { Allow } from 'class-validator';
import {
  CommandLog,
  DomainCommand,
  DomainEvent,
  EventLog,
  Personal,
  PersonalData,
  Scheduler,
  Secret,
} from '../../../src/event-sourcing/index.js';
import { openStore } from '../transfer/stores.js';

class Guest {
  @Personal({ subject: 'hostId' }) name = 'Zebulon';
  @Secret() pin = 'x9y8z7';
}

class Email {
  @Personal({ subject: 'hostId' }) address = 'z@example.com';
}

class Seat extends DomainCommand {
  @Allow() readonly hostId!: string;
  @Allow() readonly guests!: unknown;
}

@CommandHandler(Seat)
class SeatHandler {
  async execute() {}
}

@DomainEvent('party.Mailed')
class Mailed {
  constructor(readonly to: Email) {}
}

const email = {
  name: 'Email',
  is: (value) => value instanceof Email,
  encode: ({ address }: any) => address,
  decode: (address) => Object.assign(new Email(), { address }),
};
const open = () => openStore({ providers: [SeatHandler], options: { valueTypes: [email] } });
const seat = (guests: unknown) => Seat.of({ hostId: 'h', guests });

it('protects marked fields inside a Map or a Set of a command', async () => {
  const { commands, host, sql } = await open();
  await commands.execute(seat([new Map([['left', new Guest()]]), new Set([new Guest()])]));
  expect(JSON.stringify(await sql('SELECT * FROM annals.commands'))).not.toMatch(/Zebulon|x9y8z7/);

  const logged = async () =>
    ((await host.get(CommandLog).read()).items[0].data.guests as any[]).map((all) => [...all]);
  const holding = (name: string | null) => [
    [['left', { name, pin: '[filtered]' }]],
    [{ name, pin: '[filtered]' }],
  ];
  expect(await logged()).toEqual(holding('Zebulon'));
  await host.get(PersonalData).erase('h');
  expect(await logged()).toEqual(holding(null));
});

it('refuses to schedule a Map or a Set whose members would lose their class', async () => {
  const { host } = await open();
  for (const guests of [new Map([['left', new Guest()]]), new Set([new Guest()])]) {
    await expect(host.get(Scheduler).schedule(seat(guests), { afterMs: 1e6 })).rejects.toThrow(
      /guests\.0.* is a Guest, which would come back as a plain object/,
    );
  }
});

it('refuses a value type with marks of its own, which its stored form would not have', async () => {
  const { commands, host } = await open();
  await expect(commands.execute(seat(new Email()))).rejects.toThrow(/guests .*Mark the field that holds it/);
  await expect(
    host.get(EventLog).append({ type: 'party', id: 'p' }, new Mailed(new Email())),
  ).rejects.toThrow(/to .*Mark the field that holds it/);
});
