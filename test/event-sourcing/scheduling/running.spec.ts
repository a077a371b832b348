import { jest } from '@jest/globals';
import { CommandHandler } from '@nestjs/cqrs';
import { IsString, ValidateNested } from 'class-validator';
import {
  Commands,
  DomainCommand,
  EventLog,
  Personal,
  ScheduledCommands,
  Scheduler,
  Secret,
} from '../../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost, type Host } from '../../support/host.js';
import { Remind, Reminded, reminders, script } from './reminders.js';

class Guest {
  @IsString() readonly id!: string;
  @IsString() @Personal({ subject: 'id' }) readonly name!: string;
  @IsString() @Secret() readonly code!: string;
}

class Invite extends DomainCommand {
  static readonly nested = { guests: Guest };
  @ValidateNested({ each: true }) readonly guests!: Guest[];
}

@CommandHandler(Invite)
class InviteHandler {
  async execute(command: Invite) {
    await script.before?.(command);
  }
}

let database: TestDatabase;
let old: Host;
let web: Host;

const waiting = async (host = web) => (await host.get(ScheduledCommands).list()).items;
const reminded = async () =>
  (await web.get(EventLog).read({ types: [Reminded] }, { limit: 1000 })).items.map(
    ({ streamId }) => streamId,
  );

beforeAll(async () => {
  database = await createDatabase();
  old = await startHost(database.url, {
    providers: reminders,
    options: { scheduling: { pollMs: 5, leaseMs: 900 } },
  });
  web = await startHost(database.url, {
    providers: [...reminders, InviteHandler],
    options: { backgroundWork: false },
  });
});
afterEach(() => void (script.before = undefined));
afterAll(async () => {
  await Promise.all([old.close(), web.close()]);
  await database.drop();
});

it('lets either the run or the cancellation win a race, never both', async () => {
  const keys = Array.from({ length: 60 }, (_, index) => `race-${index}`);
  const cancelled: string[] = [];
  const cancellations: Promise<unknown>[] = [];
  script.before = ({ about }) => {
    const cancel = web.get(Commands).detached(() => web.get(ScheduledCommands).cancel(about));
    cancellations.push(
      cancel.then(
        () => cancelled.push(about),
        (error) => expect(error.code).toBe('not-scheduled'),
      ),
    );
  };
  for (const key of keys) await web.get(Scheduler).schedule(Remind.of({ about: key }), { afterMs: 0, key });
  await eventually(async () => expect(await waiting()).toEqual([]));
  await Promise.all(cancellations);
  expect([...cancelled, ...(await reminded())].sort()).toEqual(keys.sort());
});

it('renews the lease of a command that takes long', async () => {
  let finish!: () => void;
  const gate = new Promise<void>((resolve) => (finish = resolve));
  script.before = () => gate;
  await web.get(Scheduler).schedule(Remind.of({ about: 'slow' }), { afterMs: 0 });
  let last: any;
  await eventually(async () => {
    const [before, now] = [last, (await waiting())[0]];
    last = now;
    expect(now.attempts).toBe(before?.attempts);
    expect(+now.nextAttemptAt!).toBeGreaterThan(+before.nextAttemptAt);
  }).finally(finish);
  await eventually(async () => expect(await reminded()).toContain('slow'));
});

it('leaves a command to a node that knows it, and protects its nested fields', async () => {
  const invite = Invite.of({ guests: [{ id: 'g', name: 'Ann Lee', code: 'sesame' }] });
  await web.get(Scheduler).schedule(invite, { afterMs: 0 });
  expect(await old.get(ScheduledCommands).runDue()).toBe(0);
  expect(JSON.stringify(await query(database.url, 'SELECT data FROM annals.scheduled_commands'))).toMatch(
    /^(?!.*(Ann Lee|sesame)).*guests/,
  );
  expect(await waiting(old)).toMatchObject([{ attempts: 0, data: { guests: [{ name: null, code: null }] } }]);
  expect(await waiting(web)).toMatchObject([{ data: { guests: [{ name: 'Ann Lee', code: '[filtered]' }] } }]);

  const seen = (script.before = jest.fn());
  expect(await web.get(ScheduledCommands).runDue()).toBe(1);
  expect(seen.mock.calls).toStrictEqual([[invite]]);
});

it('refuses a setting that cannot work', async () => {
  await expect(startHost(database.url, { options: { scheduling: { pollMs: 0 } } })).rejects.toThrow(
    /scheduling.pollMs/,
  );
});
