import { CommandHandler } from '@nestjs/cqrs';
import { IsIn } from 'class-validator';
import { AggregateRepository } from '../../event-sourcing/index.js';
import { ROLES, type Role } from '../../platform/api/index.js';
import { changeStanding } from '../administrators/change-standing.js';
import { AccountCommand } from './account-command.js';

/** Changes what an account may do, from its next request on. */
export class AssignRole extends AccountCommand {
  static override readonly commandName = 'authentication.AssignRole';

  @IsIn(ROLES) readonly role!: Role;
}

/** Handles `AssignRole`. */
@CommandHandler(AssignRole)
export class AssignRoleHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ accountId, role }: AssignRole): Promise<void> {
    await changeStanding(this.aggregates, accountId, (account) => account.assignRole(role));
  }
}
