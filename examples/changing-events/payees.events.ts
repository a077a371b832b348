import { DomainEvent, retireEvent } from 'nestjs-annals';

// #region upcasters
@DomainEvent('bank.PayeeAdded', {
  version: 3,
  aliases: ['RecipientAdded'],
  upcasters: {
    1: ({ account }: { account: string }) => ({ iban: account }), // from 1 to 2
    2: (fields) => ({ ...fields, currency: 'EUR' }), // from 2 to 3
  },
})
export class PayeeAdded {
  constructor(
    readonly iban: string,
    readonly currency: string,
  ) {}
}
// #endregion

@DomainEvent('bank.PayeeListStarted')
export class PayeeListStarted {
  constructor(readonly listId: string) {}
}

// #region retire
retireEvent('bank.PayeesViewed', { into: [] });

retireEvent('bank.PayeesImported', {
  into: [
    { type: PayeeListStarted, version: 1, fields: (_, { streamId }) => ({ listId: streamId }) },
    {
      type: PayeeAdded,
      version: 2,
      fields: ({ ibans }: { ibans: string[] }) => ibans.map((iban) => ({ iban })),
    },
  ],
});
// #endregion
