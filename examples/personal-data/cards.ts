import { CommandHandler } from '@nestjs/cqrs';
import { IsString, IsUUID } from 'class-validator';
import {
  DomainCommand,
  DomainEvent,
  EventLog,
  On,
  Personal,
  Projection,
  Secret,
  type ProjectionContext,
} from 'nestjs-annals';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

// #region marks
@DomainEvent('bank.CardOrdered', { personal: ['address'], secret: ['pin'], subject: 'holderId' })
export class CardOrdered {
  constructor(
    readonly holderId: string,
    readonly address: string | null,
    readonly pin: string | null,
  ) {}
}

export class OrderCard extends DomainCommand {
  @IsUUID() readonly holderId!: string;
  @IsString() @Personal({ subject: 'holderId' }) readonly address!: string;
  @IsString() @Secret() readonly pin!: string;
}

@Entity({ schema: 'bank', name: 'cards' })
export class CardRow {
  @PrimaryColumn('uuid') id!: string;
  @Index() @Column('uuid') holderId!: string;
  @Personal({ subject: 'holderId' }) @Column('text', { nullable: true }) address!: string | null;
}
// #endregion

@CommandHandler(OrderCard)
export class OrderCardHandler {
  constructor(private readonly eventLog: EventLog) {}

  async execute({ holderId, address, pin }: OrderCard): Promise<void> {
    await this.eventLog.append(
      { type: 'bank.Holder', id: holderId },
      new CardOrdered(holderId, address, pin),
    );
  }
}

@Projection({ name: 'bank.cards', version: 1, entities: [CardRow] })
export class Cards {
  @On(CardOrdered)
  ordered({ holderId, address }: CardOrdered, { rows, event }: ProjectionContext): void {
    rows.insert(CardRow, { id: event.id, holderId, address });
  }
}
