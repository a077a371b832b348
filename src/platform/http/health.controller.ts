import { Controller, Get, Header, Optional, ServiceUnavailableException } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiServiceUnavailableResponse, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { Subscriptions } from '../../event-sourcing/index.js';
import { Public } from '../api/index.js';
import { SubscribersGlance, type SubscribersHealth } from './health-subscribers.js';

const PATIENCE_MS = 3000;

/** Tells a load balancer whether to send requests here. */
@ApiTags('health')
@Controller('health')
@Public()
export class HealthController {
  private readonly subscribers?: SubscribersGlance;

  constructor(
    private readonly dataSource: DataSource,
    @Optional() subscriptions?: Subscriptions,
  ) {
    if (subscriptions) this.subscribers = new SubscribersGlance(() => subscriptions.status());
  }

  @Get()
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Whether the app can take requests', security: [] })
  @ApiOkResponse({ description: 'It can. `subscribers` tells the lag of each, which never fails the check.' })
  @ApiServiceUnavailableResponse({ description: 'The database is away, or the app is stopping.' })
  async check(): Promise<{ status: 'ok' } & SubscribersHealth> {
    await this.assertDatabaseAnswers();
    return { status: 'ok', ...(await this.subscribers?.read()) };
  }

  private async assertDatabaseAnswers(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    try {
      // A frozen server keeps its connections open and never answers.
      const silence = new Promise((_, reject) => (timer = setTimeout(reject, PATIENCE_MS)));
      await Promise.race([this.dataSource.query('SELECT 1'), silence]);
    } catch {
      const message = 'The database does not answer.';
      throw new ServiceUnavailableException({ code: 'database-unavailable', message });
    } finally {
      clearTimeout(timer);
    }
  }
}
