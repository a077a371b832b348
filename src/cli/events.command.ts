import { Option, type Command } from 'commander';
import { withFilterOptions } from './events-filter.js';
import { list, tail } from './events-listing.js';
import { exportTo, importFrom } from './events-transfer.js';
import { wholeNumber } from './whole-number.js';

/** `annals events list | tail | export <file> | import <file>` */
export function eventsCommand(program: Command): void {
  const group = program.command('events').description('look at the history, export it or import it');
  withFilterOptions(group.command('list').description('print events, oldest first'))
    .option('--backwards', 'newest first')
    .option('--limit <number>', 'how many to print at most', wholeNumber, 100)
    .addOption(new Option('--all', 'print all that match').conflicts('limit'))
    .action(list);
  withFilterOptions(group.command('tail').description('print events as they are committed')).action(tail);
  group
    .command('export <file>')
    .description('write the store to a file of JSON Lines, or with - to standard output')
    .action(exportTo);
  group
    .command('import <file>')
    .description('restore an export into an empty store, with - from standard input')
    .action(importFrom);
}
