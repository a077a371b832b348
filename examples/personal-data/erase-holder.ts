import { CommandHandler } from '@nestjs/cqrs';
import { IsUUID } from 'class-validator';
import { DomainCommand, PersonalData } from 'nestjs-annals';

export class EraseHolder extends DomainCommand {
  @IsUUID() readonly holderId!: string;
}

// #region handler
@CommandHandler(EraseHolder)
export class EraseHolderHandler {
  constructor(private readonly personalData: PersonalData) {}

  async execute({ holderId }: EraseHolder): Promise<void> {
    await this.personalData.erase(holderId);
  }
}
// #endregion
