import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AnnalsError, UsageError } from '../annals-error.js';
import { assertStoredName, nameClash } from '../events/stored-name.js';
import { Providers } from '../providers.js';
import { commandNameOf, DomainCommand } from './domain-command.js';

/** The key under which Nest's `@CommandHandler` notes its command. */
const HANDLED_COMMAND = '__commandHandler__';

export type CommandClass = (new () => DomainCommand<unknown>) & typeof DomainCommand;

/** The commands that have a handler, by stored name. */
@Injectable()
export class CommandCatalog implements OnModuleInit {
  private readonly byName = new Map<string, { command: CommandClass; handler: { name: string } }>();

  constructor(private readonly providers: Providers) {}

  onModuleInit(): void {
    for (const { type: handler, mark: command } of this.providers.marked<CommandClass>(HANDLED_COMMAND)) {
      if (!(command.prototype instanceof DomainCommand)) continue;
      const name = commandNameOf(command);
      assertStoredName(name, command.name);
      const rival = this.byName.get(name);
      if (rival?.command === command && rival.handler !== handler) {
        throw new UsageError(
          'duplicate-handler',
          `${rival.handler.name} and ${handler.name} both handle ${name}. Keep one.`,
        );
      }
      if (rival && rival.command !== command) {
        throw nameClash(name, [
          `The command of ${rival.handler.name}`,
          `that of ${handler.name} (see commandName)`,
        ]);
      }
      this.byName.set(name, { command, handler });
    }
  }

  names(): string[] {
    return [...this.byName.keys()].sort();
  }

  find(name: string): CommandClass | undefined {
    return this.byName.get(name)?.command;
  }

  get(name: string): CommandClass {
    const command = this.find(name);
    if (command) return command;
    throw new AnnalsError(
      'not-found',
      'unknown-command',
      `No handler takes a command named ${JSON.stringify(name)}.`,
    );
  }
}
