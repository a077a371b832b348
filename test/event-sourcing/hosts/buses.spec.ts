import { describe, expect, it } from '@jest/globals';
import { Injectable, Scope } from '@nestjs/common';
import { CommandBus, CqrsModule, EventBus, EventsHandler, ofType, Saga } from '@nestjs/cqrs';
import { UnhandledExceptionBus } from '@nestjs/cqrs';
import { map } from 'rxjs';
import { Commands } from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, DepositMoney, OpenAccount } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { applications, openAccount } from './application.js';

const { start, typeorm, annals } = applications();

class Pinged {}

/** The buses that a host's provider is given. */
@Injectable()
class Injected {
  constructor(
    readonly commands: CommandBus,
    readonly events: EventBus,
    readonly failures: UnhandledExceptionBus,
  ) {}
}

const recorder = (seen: string[]) => ({ publish: (thing) => void seen.push(thing.constructor.name) });

describe.each(['before', 'after'])('with CqrsModule.forRoot() %s EventSourcingModule', (place) => {
  async function startWith(options: object, ...providers: any[]) {
    const modules = [CqrsModule.forRoot(options), annals()];
    const app = await start({
      imports: [typeorm(), ...(place === 'before' ? modules : modules.reverse())],
      providers: [...bank.providers, Injected, ...providers],
    });
    return { app, ...app.get(Injected) };
  }

  it("uses the host's publishers, whichever way a command or an event is sent", async () => {
    const seen: string[] = [];
    const publishers = { commandPublisher: recorder(seen), eventPublisher: recorder(seen) };
    const { app, commands, events } = await startWith(publishers);
    await commands.execute(OpenAccount.of({ accountId: 'a', name: 'a' }));
    await app.get(Commands).execute(DepositMoney.of({ accountId: 'a', amount: 1 }));
    events.publish(new Pinged());
    expect(seen).toEqual(['OpenAccount', 'AccountOpened', 'DepositMoney', 'MoneyDeposited', 'Pinged']);
  });

  it('shows committed events on the injected bus, and runs each saga once', async () => {
    let subscribed = 0;
    @Injectable()
    class Overdraw {
      @Saga()
      saga = (events) => {
        subscribed++;
        return events.pipe(
          ofType(AccountOpened),
          map(() => DepositMoney.of({ accountId: 'absent', amount: 1 })),
        );
      };
    }
    @EventsHandler(AccountOpened)
    class Failing {
      handle() {
        throw Object.assign(new Error('planned'), { code: 'planned' });
      }
    }
    const { app, events, failures } = await startWith({}, Overdraw, Failing);
    const seen: string[] = [];
    events.subscribe(recorder(seen).publish);
    failures.subscribe(({ exception }) => seen.push(exception.code));
    await openAccount(app);
    await eventually(() => expect(seen).toEqual(['AccountOpened', 'planned', 'not-found']));
    expect(subscribed).toBe(1);
  });

  it('gives a publisher that the host sets later only what was committed', async () => {
    const { app, events } = await startWith({});
    const seen: string[] = [];
    events.publisher = recorder(seen);
    const rolledBack = app.get(Commands).transaction(async () => {
      events.publish(new Pinged());
      events.publishAll([new Pinged()]);
      throw new Error('planned');
    });
    await expect(rolledBack).rejects.toThrow('planned');
    await openAccount(app);
    expect(seen).toEqual(['AccountOpened']);
  });
});

it('constructs a transient handler', async () => {
  const seen: unknown[] = [];
  @EventsHandler(AccountOpened)
  @Injectable({ scope: Scope.TRANSIENT })
  class Transient {
    constructor(private readonly commands: Commands) {}

    handle() {
      seen.push(this.commands instanceof Commands);
    }
  }
  await openAccount(
    await start({ imports: [typeorm(), annals()], providers: [...bank.providers, Transient] }),
  );
  await eventually(() => expect(seen).toEqual([true]));
});

it('gives an event once to a handler that has an alias', async () => {
  let calls = 0;
  @EventsHandler(AccountOpened)
  class Counting {
    handle() {
      calls++;
    }
  }
  const app = await start({
    imports: [typeorm(), annals()],
    providers: [...bank.providers, Counting, { provide: 'alias', useExisting: Counting }],
  });
  await openAccount(app);
  expect(calls).toBe(1);
});
