import { Query, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import {
  AggregateRepository,
  EventLog,
  type Metadata,
  type Page,
  type PageOptions,
} from '../../event-sourcing/index.js';
import { Customer } from '../customer/customer.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';

/** One event in a customer's history. */
export class HistoryEntry {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty({ example: 'crm.CustomerRenamed' }) readonly type!: string;
  @ApiProperty({ type: 'integer' }) readonly version!: number;
  @ApiProperty() readonly recordedAt!: Date;
  @ApiProperty({ type: Object }) readonly data!: object;
  @ApiProperty({ type: Object }) readonly metadata!: Metadata;
  @ApiProperty({ type: [String], required: false, description: 'The fields of `data` that were erased.' })
  readonly erased?: readonly string[];
}

/** One page of a customer's events, oldest first. */
export class GetCustomerHistory extends Query<Page<HistoryEntry>> {
  constructor(
    readonly customerId: string,
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `GetCustomerHistory`. It needs no read model: the log is the history. */
@QueryHandler(GetCustomerHistory)
export class GetCustomerHistoryHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly log: EventLog,
  ) {}

  async execute({ customerId, page }: GetCustomerHistory): Promise<Page<HistoryEntry>> {
    if (!(await this.aggregates.exists(Customer, customerId))) throw new RecordNotFoundError('customer');
    const { items, next } = await this.log.read({ streamId: customerId }, page);
    return {
      items: items.map(({ id, type, version, recordedAt, data, metadata, erased }) => {
        return { id, type, version, recordedAt, data, metadata, erased };
      }),
      next,
    };
  }
}
