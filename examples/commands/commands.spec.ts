import { beforeAll, expect, it, jest } from '@jest/globals';
import { Controller, Param, Post, type INestApplication } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Commands, EventLog, withMetadata } from 'nestjs-annals';
import { DataSource } from 'typeorm';
import { eventually } from '../../test/support/eventually.js';
import { DepositMoney } from '../bank/deposit-money.js';
import { OpenAccount } from '../bank/open-account.js';
import { runApp } from '../run-app.js';
import { logger, metadataOptions, middlewareOptions, publisherOptions, screens } from './options.js';
import { Invoice, PayInvoice, PayInvoiceHandler } from './pay-invoice.js';

@Controller('accounts')
class AccountsController {
  @Post(':id')
  open(@Param('id') id: string) {
    return commandBus.execute(open(id));
  }
}

let app: INestApplication, commandBus: CommandBus, commands: Commands, dataSource: DataSource;
runApp(
  {
    imports: [TypeOrmModule.forFeature([Invoice])],
    controllers: [AccountsController],
    providers: [PayInvoiceHandler],
  },
  { ...middlewareOptions, ...publisherOptions, ...metadataOptions },
  (started) => {
    app = started;
    [commandBus, commands, dataSource] = [app.get(CommandBus), app.get(Commands), app.get(DataSource)];
  },
);
beforeAll(() => dataSource.synchronize());

const open = (accountId: string) => OpenAccount.of({ accountId, iban: accountId });
const eventsOf = async (streamId: string) => (await app.get(EventLog).read({ streamId })).items;

it("commits a handler's own write with its event, or neither", async () => {
  const invoices = dataSource.getRepository(Invoice);
  await invoices.insert({ id: 'invoice', paid: false });
  const pay = PayInvoice.of({ invoiceId: 'invoice' });

  const failing = commands.executeAll([pay, DepositMoney.of({ accountId: 'nobody', amount: 1 })]);
  await expect(failing).rejects.toMatchObject({ code: 'not-found' });
  expect([await invoices.countBy({ paid: true }), await eventsOf('invoice')]).toEqual([0, []]);

  await commandBus.execute(pay);
  expect(await invoices.countBy({ paid: true })).toBe(1);
  expect(await eventsOf('invoice')).toMatchObject([{ type: 'bank.InvoicePaid' }]);
});

it("joins a caller's transaction", async () => {
  const command = open('joined');
  const undone = dataSource.transaction(async (manager) => {
    await commands.execute(open('joined'), { join: manager });
    throw new Error('Undo');
  });
  await expect(undone).rejects.toThrow('Undo');

  // #region join
  await dataSource.transaction((manager) => commands.execute(command, { join: manager }));
  // #endregion

  expect(await eventsOf('joined')).toHaveLength(1);
});

it('runs middleware and publishers', async () => {
  const log = jest.spyOn(logger, 'log');

  await commandBus.execute(open('published'));
  await commandBus.execute(DepositMoney.of({ accountId: 'published', amount: 5 }));

  expect(log).toHaveBeenCalledWith('DepositMoney succeeded');
  await eventually(() => expect(screens).toMatchObject([{ data: { amount: 5 } }]));
  expect(log).toHaveBeenCalledWith('bank.AccountOpened');
});

it('adds metadata from the request', async () => {
  const headers = { 'x-branch': 'Oslo', 'x-request-id': 'r1' };
  await fetch(`${await app.getUrl()}/accounts/requested`, { method: 'POST', headers });

  expect(await eventsOf('requested')).toMatchObject([{ metadata: { branch: 'Oslo', requestId: 'r1' } }]);
});

it('adds metadata in a scope', async () => {
  const command = open('imported');
  // #region with-metadata
  await withMetadata({ source: 'import' }, () => commandBus.execute(command));
  // #endregion

  expect(await eventsOf('imported')).toMatchObject([{ metadata: { source: 'import' } }]);
});
