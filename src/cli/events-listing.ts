import type { Command } from 'commander';
import type { EventListing, ListedEvent } from '../event-sourcing/transfer/event-listing.js';
import { filterOf, type FilterOptions } from './events-filter.js';
import { printLine } from './terminal.js';
import { withApplication } from './with-application.js';

interface ListOptions extends FilterOptions {
  readonly backwards?: boolean;
  readonly limit: number;
  readonly all?: boolean;
}

export function list(
  { backwards = false, limit, all, ...options }: ListOptions,
  command: Command,
): Promise<void> {
  return withListing(command, async (listing, stop) => {
    let printed = 0;
    for await (const event of listing.list(filterOf(options), backwards, stop)) {
      if (!all && printed === limit) return console.error('There are more. Raise --limit, or use --all.');
      await printEvent(command, event);
      printed++;
    }
    if (printed === 0) console.error('No event matches.');
  });
}

export function tail(options: FilterOptions, command: Command): Promise<void> {
  return withListing(command, async (listing, stop) => {
    const afterPosition = options.afterPosition ?? (options.from ? 0 : await listing.settled());
    console.error(`Following the log after position ${afterPosition}.`);
    for await (const event of listing.follow({ ...filterOf(options), afterPosition }, stop))
      await printEvent(command, event);
  });
}

async function withListing(
  command: Command,
  work: (listing: EventListing, stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const { EventListing } = await import('../event-sourcing/transfer/event-listing.js');
  try {
    await withApplication(command, (app, stop) => work(app.get(EventListing), stop));
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

function printEvent(command: Command, event: ListedEvent): Promise<void> {
  const { position, recordedAt, type, streamId, version, data, error } = event;
  const content = data ? JSON.stringify(data) : `(does not decode: ${error})`;
  const text = [position, recordedAt.toISOString(), type, `${streamId}@${version}`, content].join('  ');
  return printLine(command, event, text);
}
