import { IsLowercase, IsUUID } from 'class-validator';
import { DomainCommand } from '../../event-sourcing/index.js';

/** A command about one account. Each has a prefixed `commandName`, as a host may have accounts of its own. */
export abstract class AccountCommand<Result = void> extends DomainCommand<Result> {
  @IsUUID() @IsLowercase() readonly accountId!: string;
}
