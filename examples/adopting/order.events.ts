import { DomainEvent } from 'nestjs-annals';

// #region imported
@DomainEvent('shop.OrderImported')
export class OrderImported {
  constructor(
    readonly orderId: number,
    readonly total: number,
    readonly paid: boolean,
  ) {}
}
// #endregion

@DomainEvent('shop.OrderPlaced')
export class OrderPlaced {
  constructor(
    readonly orderId: number,
    readonly total: number,
  ) {}
}

@DomainEvent('shop.OrderPaid')
export class OrderPaid {
  constructor(readonly orderId: number) {}
}
