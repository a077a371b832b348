import { Controller, Get, HttpException, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiOperation, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import type { TransactionOptions } from '../../event-sourcing/index.js';
import { CurrentPrincipal, Roles, valid, Write, type Principal } from '../../platform/api/index.js';
import { Answers } from '../../platform/http/operation.js';
import { CustomerSearch, filterOf } from '../customer-list/list-filter.js';
import { CustomerExport } from './customer-export.js';
import { CustomerFile } from './customer-file.js';
import { CustomerImport } from './customer-import.js';
import { fileOptionsOf, FileQuery } from './file-options.js';
import { ImportReport } from './import-report.js';
import { receiveFile } from './upload.js';

/** Each holds its file in memory. */
const MAX_IMPORTS = 2;

/** Customers as files. It must be listed before the controller that would take `export` for an id. */
@ApiTags('customers')
@Controller('api/customers')
export class CustomerCsvController {
  private running = 0;

  constructor(
    private readonly importer: CustomerImport,
    private readonly exporter: CustomerExport,
  ) {}

  @Post('import')
  @Roles('admin', 'staff')
  @Answers('Register the customers of a CSV file that are not there yet', ImportReport)
  @ApiConsumes('text/csv')
  @ApiBody({ schema: { type: 'string', example: 'name,email\nHarbour Books,shop@example.com\n' } })
  async import(
    @Query(valid(FileQuery, 'ignore')) query: FileQuery,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
    @Write() write: TransactionOptions,
  ): Promise<ImportReport> {
    const options = fileOptionsOf(query, request.headers['content-type']);
    if (this.running >= MAX_IMPORTS) {
      response.setHeader('Retry-After', '10');
      const message = `${MAX_IMPORTS} imports are running. Try again when one has ended.`;
      throw new HttpException({ code: 'too-many-imports', message }, 429);
    }
    const gone = new AbortController();
    response.once('close', () => gone.abort());
    this.running++;
    try {
      const bytes = await receiveFile(request);
      const digest = write.idempotencyKey && createHash('sha256').update(bytes).digest('hex');
      const file = await CustomerFile.open(bytes, options);
      return await this.importer.run(
        file,
        { ...write, request: [write.request ?? null, digest] },
        gone.signal,
      );
    } finally {
      this.running--;
    }
  }

  @Get('export')
  @ApiOperation({ summary: 'Download the list as CSV' })
  @ApiProduces('text/csv')
  @ApiOkResponse({ type: String })
  async export(
    @Query(valid(CustomerSearch, 'ignore')) search: CustomerSearch,
    @CurrentPrincipal() principal: Principal,
    @Res() response: Response,
  ): Promise<void> {
    const parts = this.exporter.parts(filterOf(search, principal));
    // Read before the answer starts, so that a failure still gets its status.
    const first = await parts.next();
    response.attachment('customers.csv').set('Cache-Control', 'no-store').write(first.value);
    await pipeline(parts, response).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
  }
}
