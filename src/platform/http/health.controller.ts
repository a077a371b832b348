import { Controller, Get, Header, ServiceUnavailableException } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiServiceUnavailableResponse, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { Public } from '../api/index.js';

const PATIENCE_MS = 3000;

/** Tells a load balancer whether to send requests here. */
@ApiTags('health')
@Controller('health')
@Public()
export class HealthController {
  constructor(private readonly dataSource: DataSource) {}

  @Get()
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Whether the app can take requests', security: [] })
  @ApiOkResponse({ description: 'It can.' })
  @ApiServiceUnavailableResponse({ description: 'The database is away, or the app is stopping.' })
  async check(): Promise<{ status: 'ok' }> {
    let timer: NodeJS.Timeout | undefined;
    try {
      // A frozen server keeps its connections open and never answers.
      const silence = new Promise((_, reject) => (timer = setTimeout(reject, PATIENCE_MS)));
      await Promise.race([this.dataSource.query('SELECT 1'), silence]);
      return { status: 'ok' };
    } catch {
      const message = 'The database does not answer.';
      throw new ServiceUnavailableException({ code: 'database-unavailable', message });
    } finally {
      clearTimeout(timer);
    }
  }
}
