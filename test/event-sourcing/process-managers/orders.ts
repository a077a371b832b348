import { CommandHandler } from '@nestjs/cqrs';
import { IsOptional, IsString } from 'class-validator';
import {
  DomainCommand,
  DomainError,
  DomainEvent,
  EventLog,
  EventSourcedProcess,
  On,
  Personal,
  ProcessManager,
} from '../../../src/event-sourcing/index.js';

export const HOUR = 3_600_000;

@DomainEvent('shop.OrderPlaced', { personal: ['address'] })
export class OrderPlaced {
  constructor(
    readonly orderId: string,
    readonly total: number,
    readonly address: string | null = null,
  ) {}
}

@DomainEvent('shop.PaymentReceived')
export class PaymentReceived {
  constructor(
    readonly orderId: string,
    readonly amount: number,
  ) {}
}

@DomainEvent('shop.OrderShipped', { personal: ['address'] })
export class OrderShipped {
  constructor(
    readonly orderId: string,
    readonly address: string | null = null,
  ) {}
}

@DomainEvent('shop.OrderExpired')
export class OrderExpired {
  constructor(readonly orderId: string) {}
}

export class ShipOrder extends DomainCommand {
  @IsString() readonly orderId!: string;
  @IsOptional() @Personal({ subject: 'orderId' }) readonly address!: string | null;
}

export class ExpireOrder extends DomainCommand {
  @IsString() readonly orderId!: string;
}

@CommandHandler(ShipOrder)
export class ShipOrderHandler {
  constructor(private readonly log: EventLog) {}

  async execute({ orderId, address }: ShipOrder) {
    if (address === 'Atlantis') throw new DomainError('undeliverable', 'Nothing ships there.');
    await this.log.append({ type: 'shop.Order', id: orderId }, new OrderShipped(orderId, address));
  }
}

@CommandHandler(ExpireOrder)
export class ExpireOrderHandler {
  constructor(private readonly log: EventLog) {}

  async execute({ orderId }: ExpireOrder) {
    await this.log.append({ type: 'shop.Order', id: orderId }, new OrderExpired(orderId));
  }
}

@ProcessManager('shop.fulfilment', { by: 'orderId', startedBy: [OrderPlaced], retries: 0 })
export class Fulfilment extends EventSourcedProcess {
  private owed = 0;
  private address: string | null = null;

  @On(OrderPlaced)
  placed({ orderId, total, address }: OrderPlaced) {
    [this.owed, this.address] = [total, address];
    this.schedule(ExpireOrder.of({ orderId }), { afterMs: HOUR, key: 'expiry' });
  }

  @On(PaymentReceived)
  paid({ orderId, amount }: PaymentReceived) {
    this.owed -= amount;
    if (this.owed !== 0) return;
    this.cancel('expiry');
    this.send(ShipOrder.of({ orderId, address: this.address }));
  }

  @On(OrderExpired)
  expired() {
    this.finish();
  }
}

export const shop = [Fulfilment, ShipOrderHandler, ExpireOrderHandler] as const;
