import type { Command } from 'commander';
import { applicationModule } from './application-module.js';
import { print } from './print.js';

/** `annals serve` */
export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the application over HTTP until SIGTERM or SIGINT')
    .action(async (_options: object, command: Command) => {
      const { AppLogger } = await import('../platform/logging/app-logger.js');
      const { serve } = await import('../platform/serve.js');
      await serve(await applicationModule(command), {
        logger: new AppLogger('stderr'),
        onListening: (url) => print(command, { url }, url),
      });
    });
}
