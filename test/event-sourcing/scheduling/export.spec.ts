import { ScheduledCommands, Scheduler } from '../../../src/event-sourcing/index.js';
import { openStore } from '../transfer/stores.js';
import { Remind, reminders, script } from './reminders.js';

it('runs a command in the store that it was imported into', async () => {
  const node = { providers: reminders, entities: [], options: { scheduling: { run: false } } };
  const [source, target] = [await openStore(node), await openStore(node)];
  const command = Remind.of({ about: 'a', note: 'a note', since: new Date(1) });
  await source.host.get(Scheduler).schedule(command, { afterMs: 0 });
  await target.import(await source.exported());

  const seen: object[] = [];
  script.before = (run) => seen.push(run);
  await target.host.get(ScheduledCommands).runDue();
  expect(seen.at(-1)).toEqual(command);
  expect(await target.sql('SELECT type FROM annals.events')).toEqual([{ type: 'test.Reminded' }]);
});
