import { ConsoleLogger, type LogLevel } from '@nestjs/common';
import { isError } from './causes.js';
import { describeError } from './describe-error.js';

// These list every module and route at each start, and bury the lines that a person is waiting for.
const CHATTY = new Set([
  'NestFactory',
  'InstanceLoader',
  'RoutesResolver',
  'RouterExplorer',
  'NestApplication',
]);

/** Nest's logger, except that an error is printed without its properties, which may hold secrets. */
export class AppLogger extends ConsoleLogger {
  /** With `stderr`, standard output stays free for a command's result. */
  constructor(private readonly stream?: 'stderr') {
    super({ logLevels: ['log', 'warn', 'error', 'fatal'], colors: process.stdout.isTTY === true });
  }

  protected override printMessages(...args: Parameters<ConsoleLogger['printMessages']>): void {
    const [messages, context = '', level = 'log' as LogLevel, stream, ...rest] = args;
    if (level === 'log' && CHATTY.has(context)) return;
    const safe = messages.map((message) => (isError(message) ? describeError(message) : message));
    super.printMessages(safe, context, level, this.stream ?? stream, ...rest);
  }
}
