import { CommandBus } from '@nestjs/cqrs';
import { Test } from '@nestjs/testing';
import { eventMatchers, recordEvents } from 'nestjs-annals/testing';
import { AppModule } from '../src/app.module.js';
import { AccountOpened, OpenAccount } from '../src/bank.js';

expect.extend(eventMatchers);

it('stores an event in PostgreSQL', async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  const app = await module.createNestApplication().init();
  try {
    const published = recordEvents(app);
    await app.get(CommandBus).execute(OpenAccount.of({ accountId: 'e2e', amount: 1 }));

    expect(published).toContainEvents(new AccountOpened('e2e', 1));
  } finally {
    await app.close();
  }
}, 120_000);
