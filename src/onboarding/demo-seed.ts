import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { CreateAccount, generatePassword } from '../authentication/index.js';
import { CreatePipeline, GetCustomer, GetPipeline } from '../crm/index.js';
import { Commands, EventLog } from '../event-sourcing/index.js';
import { backdated } from './demo-clock.js';
import { DEMO_FIRMS, DEMO_STAGES } from './demo-firms.js';
import { customerStories, daysBefore, dealStories, demoId, type DemoStory } from './demo-stories.js';

/** A demo customer, and the only copy of its account's password. */
export interface SeededCustomer {
  readonly customerId: string;
  readonly name: string;
  readonly login: string;
  readonly password: string;
}

const CLIENT_ACCOUNTS = 3;

/** Fills the app with something to look at. */
@Injectable()
export class DemoSeed {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
    private readonly log: EventLog,
  ) {}

  /** Adds what is missing. The accounts come last and together, so that a failure leaves none with an untold password. */
  async plant(): Promise<SeededCustomer[]> {
    const now = new Date();
    const pipelineId = demoId('pipeline', 0);
    const create = CreatePipeline.of({ pipelineId, name: 'Sales', stages: DEMO_STAGES });
    await this.tell([{ id: pipelineId, steps: [[240, create]] }, ...customerStories()], now);

    const deals: DemoStory[] = [];
    const pipeline = await this.queries.execute(new GetPipeline(pipelineId));
    for (const story of dealStories(pipeline, now))
      if (await this.isActive(story.customerId)) deals.push(story);
    await this.tell(deals, now);
    return this.addAccounts();
  }

  /** Sends the commands of all new stories in the order of their times, as if they had been sent then. */
  private async tell(stories: DemoStory[], now: Date): Promise<void> {
    const steps: DemoStory['steps'] = [];
    for (const story of stories) if (!(await this.exists(story.id))) steps.push(...story.steps);
    for (const [daysAgo, command] of steps.sort(([a], [b]) => b - a))
      await backdated(daysBefore(now, daysAgo), () => this.commands.execute(command));
  }

  private async addAccounts(): Promise<SeededCustomer[]> {
    const added = new Map<string, SeededCustomer>();
    for (const [n, { name, word: login }] of DEMO_FIRMS.slice(0, CLIENT_ACCOUNTS).entries()) {
      const [accountId, customerId] = [demoId('account', n), demoId('customer', n)];
      if (!(await this.exists(accountId)) && (await this.isActive(customerId)))
        added.set(accountId, { customerId, name, login, password: generatePassword() });
    }
    await this.commands.transaction(async () => {
      for (const [accountId, { customerId: clientId, login, password }] of added)
        await this.commands.execute(
          CreateAccount.of({ accountId, login, password, role: 'client', clientId }),
        );
    });
    return [...added.values()];
  }

  private async exists(streamId: string): Promise<boolean> {
    return (await this.log.read({ streamId }, { limit: 1 })).items.length > 0;
  }

  private async isActive(customerId: string): Promise<boolean> {
    return !(await this.queries.execute(new GetCustomer(customerId))).archived;
  }
}
