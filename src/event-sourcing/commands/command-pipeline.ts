import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { CommandBus, type AsyncContext } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { traceCommand } from '../instrumentation/operations.js';
import { merged } from '../metadata/metadata.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { Providers } from '../providers.js';
import { currentScope } from '../scope.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { runAsPart } from '../unit-of-work/run-as-part.js';
import type { TransactionOptions } from '../unit-of-work/transaction-options.js';
import { Transactor, type Outcome } from '../unit-of-work/transactor.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { receipts } from './command-position.js';
import { withRequest } from './command-request.js';
import { commandNameOf, DomainCommand } from './domain-command.js';
import { loggedFieldsOf } from './logged-fields.js';
import { validateCommand } from './validate-command.js';

const MAX_COMMAND_BYTES = 16 * 1024 * 1024;

/** Runs around a command: its validation, its attempts and, unless it is nested, its commit. */
export type CommandMiddleware = (
  command: DomainCommand<unknown>,
  next: () => Promise<unknown>,
) => Promise<unknown>;

type Handle = (command: DomainCommand<unknown>) => Promise<unknown>;

/** What happens to a `DomainCommand` between Nest's `CommandBus` and its handler. Other commands pass by. */
@Injectable()
export class CommandPipeline implements OnModuleInit {
  private readonly handle: Handle;

  constructor(
    bus: CommandBus,
    private readonly providers: Providers,
    private readonly transactor: Transactor,
    private readonly payloads: PayloadCodec,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
  ) {
    this.handle = bus.execute.bind(bus);
  }

  /** An app has a second bus when it imports `CqrsModule.forRoot()`. No bus may let a command past. */
  onModuleInit(): void {
    for (const bus of this.providers.instancesOf(CommandBus)) {
      const execute = bus.execute.bind(bus) as (command: object, context?: AsyncContext) => Promise<unknown>;
      bus.execute = (command: object, context?: AsyncContext) =>
        command instanceof DomainCommand
          ? this.send(command, {}, (own) => execute(own, context)).then(({ value }) => value)
          : execute(command, context);
    }
  }

  send<Result>(
    command: DomainCommand<Result>,
    options: TransactionOptions,
    handle = this.handle,
  ): Promise<Outcome<Result>> {
    const run = (): Promise<Outcome<unknown>> => this.validateAndRun(command, options, handle);
    const { middleware } = this.options;
    return traceCommand(
      commandNameOf(command.constructor),
      middleware?.length ? () => through(middleware, command, run) : run,
    ) as Promise<Outcome<Result>>;
  }

  private async validateAndRun(
    command: DomainCommand<unknown>,
    options: TransactionOptions,
    handle: Handle,
  ): Promise<Outcome<unknown>> {
    const type = command.constructor;
    const name = commandNameOf(type);
    // First, because it bounds the size and the depth of what the validators then walk.
    const { fields, personal } = loggedFieldsOf(command);
    const { data, encoding } = this.payloads.encode(fields, {
      subject: name,
      maxBytes: MAX_COMMAND_BYTES,
      flattenInstances: true,
    });
    await validateCommand(command, name);

    const id = uuid();
    const { metadata: outer, unit: currentUnit } = currentScope();
    const metadata = merged(outer, { correlationId: outer.correlationId ?? id });
    const ofEvents = merged(metadata, { causationId: outer.causationId ?? id });
    const work = async (unit: UnitOfWork): Promise<unknown> => {
      if (!currentUnit) unit.command = name;
      const part = { id, name, parent: currentScope().command, changed: false };
      const value = await runAsPart(unit, part, () => handle(command), ofEvents);
      unit.commands.push({ id, name, type, data, encoding, metadata, personal });
      if (currentUnit) receipts.set(command, unit.receipt);
      return value;
    };
    const outcome = await this.transactor.run(work, withRequest(options, [command]));
    if (outcome.position !== undefined) receipts.set(command, { position: outcome.position });
    return outcome;
  }
}

async function through(
  middleware: readonly CommandMiddleware[],
  command: DomainCommand<unknown>,
  run: () => Promise<Outcome<unknown>>,
): Promise<Outcome<unknown>> {
  let position: number | undefined;
  const innermost = async (): Promise<unknown> => {
    const outcome = await run();
    position = outcome.position;
    return outcome.value;
  };
  const chain = middleware.reduceRight<() => Promise<unknown>>(
    (next, outer) => () => outer(command, next),
    innermost,
  );
  return { value: await chain(), position };
}
