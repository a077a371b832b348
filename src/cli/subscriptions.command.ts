import type { Command } from 'commander';
import type { Subscriptions } from '../event-sourcing/index.js';
import { print } from './print.js';
import { describeDeadLetters, describeSubscribers } from './subscriptions-listing.js';
import { wholeNumber } from './whole-number.js';
import { withApplication } from './with-application.js';

interface Flags {
  readonly position?: number;
  readonly cursor?: string;
  readonly to?: 'beginning' | 'now' | number;
  readonly repeatOutsideEffects?: boolean;
}

/** `annals subscriptions status | pause | resume | retry | skip | reset | remove` */
export function subscriptionsCommand(program: Command): void {
  const group = program.command('subscriptions').description('watch and steer the durable subscribers');
  const named = (verb: string, description: string): Command =>
    group.command(verb).description(description).argument('<name>', "the subscriber's name");
  group
    .command('status')
    .description('show the lag and the failures of all subscribers, or of one with its dead letters')
    .argument('[name]')
    .option('--cursor <cursor>', 'show the next page of dead letters')
    .action(status);
  named('pause', 'stop a subscriber on every node until it is resumed').action(pause);
  named('resume', 'let a paused subscriber go on').action(resume);
  named('retry', 'try failed and parked events again now')
    .option('--position <number>', 'only the event at this position', wholeNumber)
    .action(retry);
  named('skip', 'give a failed or parked event up for good')
    .option('--position <number>', 'which event, if there are several', wholeNumber)
    .action(skip);
  named('reset', 'move a subscriber to another place in the log')
    .option('--to <place>', 'beginning, now, or the position to go on after', place, 'beginning')
    .option('--repeat-outside-effects', 'confirm that mails, messages and the like may be sent again')
    .action(reset);
  named('remove', 'forget a subscriber that the application no longer has').action(remove);
}

function status(name: string | undefined, { cursor }: Flags, command: Command): Promise<void> {
  return withSubscriptions(command, async (subscriptions) => {
    if (name === undefined) {
      if (cursor !== undefined) throw new Error("--cursor needs a subscriber's name.");
      const subscribers = await subscriptions.status();
      return print(command, { subscribers }, describeSubscribers(subscribers));
    }
    const subscriber = await subscriptions.statusOf(name);
    const deadLetters = await subscriptions.deadLetters(name, { cursor });
    const lines = [describeSubscribers([subscriber]), ...describeDeadLetters(deadLetters)];
    print(command, { subscribers: [subscriber], deadLetters }, lines.join('\n'));
  });
}

async function pause(name: string, _flags: Flags, command: Command): Promise<void> {
  await withSubscriptions(command, (subscriptions) => subscriptions.pause(name));
  print(command, { name, paused: true }, `Paused ${name}.`);
}

async function resume(name: string, _flags: Flags, command: Command): Promise<void> {
  await withSubscriptions(command, (subscriptions) => subscriptions.resume(name));
  print(command, { name, paused: false }, `Resumed ${name}.`);
}

async function retry(name: string, { position }: Flags, command: Command): Promise<void> {
  const retried = await withSubscriptions(command, (subscriptions) =>
    subscriptions.retry(name, { position }),
  );
  print(command, { name, retried }, `${name} will try ${events(retried)} again.`);
}

async function skip(name: string, { position }: Flags, command: Command): Promise<void> {
  const skipped = await withSubscriptions(command, (subscriptions) => subscriptions.skip(name, { position }));
  print(command, { name, skipped }, `${name} skipped ${events(skipped)}.`);
}

async function reset(name: string, { to, repeatOutsideEffects }: Flags, command: Command): Promise<void> {
  try {
    await withSubscriptions(command, (subscriptions) =>
      subscriptions.reset(name, { to, repeatOutsideEffects }),
    );
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'reset-not-confirmed') throw cause;
    const message = `${name} would do again what it did outside the database, such as sending messages.`;
    throw new Error(`${message} To confirm, add --repeat-outside-effects.`, { cause });
  }
  print(command, { name, to }, `Reset ${name} to ${to === 'beginning' ? 'the beginning' : to}.`);
}

async function remove(name: string, _flags: Flags, command: Command): Promise<void> {
  await withSubscriptions(command, (subscriptions) => subscriptions.remove(name));
  print(command, { name, removed: true }, `Removed ${name}.`);
}

async function withSubscriptions<T>(
  command: Command,
  work: (subscriptions: Subscriptions) => Promise<T>,
): Promise<T> {
  const { Subscriptions } = await import('../event-sourcing/index.js');
  return withApplication(command, (app) => work(app.get(Subscriptions)));
}

function place(text: string): Flags['to'] {
  return text === 'beginning' || text === 'now' ? text : wholeNumber(text);
}

function events(count: number): string {
  return count === 1 ? '1 event' : `${count} events`;
}
