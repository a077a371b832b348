import { CommandHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { IsUUID } from 'class-validator';
import { CreateAccount, IsLogin, IsPassword, type AccountView } from '../authentication/index.js';
import { CustomerEmail, CustomerName, RegisterCustomer } from '../crm/index.js';
import { Commands, DomainCommand, Personal, Secret } from '../event-sourcing/index.js';

/** Makes a customer and its client account, or neither. */
export class SignUp extends DomainCommand<AccountView> {
  static override readonly commandName = 'onboarding.SignUp';

  @IsUUID() readonly customerId!: string;
  @IsUUID() readonly accountId!: string;
  @CustomerName() readonly name!: string;
  @CustomerEmail('required') readonly email!: string;
  @ApiProperty() @IsLogin() @Personal({ subject: 'accountId' }) readonly login!: string;
  @ApiProperty({ format: 'password' }) @IsPassword() @Secret() readonly password!: string;
}

/** Handles `SignUp`. The commands that a handler sends join its transaction. */
@CommandHandler(SignUp)
export class SignUpHandler {
  constructor(private readonly commands: Commands) {}

  async execute({ customerId, accountId, name, email, login, password }: SignUp): Promise<AccountView> {
    await this.commands.execute(RegisterCustomer.of({ customerId, name, email }));
    return this.commands.execute(
      CreateAccount.of({ accountId, login, password, role: 'client', clientId: customerId }),
    );
  }
}
