import { Module, type DynamicModule } from '@nestjs/common';
import { ClientsModule, Transport, type ClientProxy } from '@nestjs/microservices';
import { ClientProxyTarget, JetStreamTarget, RelayModule } from 'nestjs-annals';
import { AccountOpened, MoneyDeposited } from '../bank/account.events.js';

// #region jetstream
@Module({
  imports: [
    RelayModule.register({
      name: 'bank.relay',
      source: '/bank',
      events: [AccountOpened, MoneyDeposited],
      from: 'beginning',
      target: new JetStreamTarget({ url: process.env.NATS_URL!, stream: 'BANK', subjectPrefix: 'events' }),
    }),
  ],
})
export class BankRelayModule {}
// #endregion

// #region client
export function ledgerRelay(host: string, port: number): DynamicModule {
  return RelayModule.registerAsync({
    imports: [
      ClientsModule.register([{ name: 'LEDGER', transport: Transport.TCP, options: { host, port } }]),
    ],
    inject: ['LEDGER'],
    useFactory: (client: ClientProxy) => ({
      name: 'bank.ledger',
      source: '/bank',
      events: [AccountOpened, MoneyDeposited],
      target: new ClientProxyTarget(client, { pattern: 'bank' }),
    }),
  });
}
// #endregion
