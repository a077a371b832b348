import { CommandHandler } from '@nestjs/cqrs';
import { IsDate, IsOptional, IsString } from 'class-validator';
import { DomainCommand, DomainEvent, EventLog, Personal, Secret } from '../../../src/event-sourcing/index.js';

@DomainEvent('test.Reminded')
export class Reminded {
  constructor(readonly about: string) {}
}

export class Remind extends DomainCommand {
  @IsString() readonly about!: string;
  @IsOptional() @IsDate() readonly since?: Date;
  @IsOptional() @IsString() @Personal({ subject: 'about' }) readonly note?: string;
  @IsOptional() @IsString() @Secret() readonly token?: string;
}

export class Write extends DomainCommand {
  @IsString() readonly about!: string;
  @IsString() @Personal({ subject: 'about' }) readonly email!: string;
}

/** What a test has the handler do before it appends. */
export const script: { before?: (command: any) => unknown } = {};

@CommandHandler(Remind)
export class RemindHandler {
  constructor(private readonly log: EventLog) {}

  async execute(command: Remind) {
    await script.before?.(command);
    await this.log.append({ type: 'test.Reminders', id: command.about }, new Reminded(command.about));
  }
}

@CommandHandler(Write)
export class WriteHandler extends RemindHandler {}

export const reminders = [RemindHandler, WriteHandler];
