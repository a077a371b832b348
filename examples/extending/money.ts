import type { ValueType } from 'nestjs-annals';

export class Money {
  constructor(
    readonly cents: bigint,
    readonly currency: string,
  ) {}
}

// #region value-type
export const money: ValueType<Money, { cents: bigint; currency: string }> = {
  name: 'Money',
  is: (value) => value instanceof Money,
  encode: ({ cents, currency }) => ({ cents, currency }),
  decode: ({ cents, currency }) => new Money(cents, currency),
};
// #endregion
