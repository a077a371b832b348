import { CommandHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import { Commands, DomainCommand, DomainEvent, EventLog } from 'nestjs-annals';
import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An ordinary table, which no projection owns. */
@Entity('invoices')
export class Invoice {
  @PrimaryColumn('text') id!: string;
  @Column('boolean') paid!: boolean;
}

@DomainEvent('bank.InvoicePaid')
export class InvoicePaid {
  constructor(readonly invoiceId: string) {}
}

export class PayInvoice extends DomainCommand {
  @IsString() readonly invoiceId!: string;
}

// #region handler
@CommandHandler(PayInvoice)
export class PayInvoiceHandler {
  constructor(
    private readonly commands: Commands,
    private readonly eventLog: EventLog,
  ) {}

  async execute({ invoiceId }: PayInvoice): Promise<void> {
    const manager = await this.commands.entityManager();
    await manager.update(Invoice, invoiceId, { paid: true });
    await this.eventLog.append({ type: 'bank.Invoice', id: invoiceId }, new InvoicePaid(invoiceId));
  }
}
// #endregion
