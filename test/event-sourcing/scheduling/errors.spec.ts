import { ScheduledCommands, Scheduler } from '../../../src/event-sourcing/index.js';
import { openStore } from '../transfer/stores.js';
import { Remind, reminders, script } from './reminders.js';

it('stores an error without credentials, and without parts of personal values', async () => {
  const { host } = await openStore({ providers: reminders, options: { scheduling: { run: false } } });
  host.useLogger(false);
  await host.get(Scheduler).schedule(Remind.of({ about: 'a', note: 'Zebulon Quince' }), { afterMs: 0 });
  script.before = () => {
    throw new Error('smtp://mailer:hunter2@localhost refused Zebulon');
  };
  await host.get(ScheduledCommands).runDue();
  const [{ error }] = (await host.get(ScheduledCommands).list()).items;
  expect(error?.message).toBe('smtp://[filtered]@localhost refused [filtered]');
});
