import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource, In } from 'typeorm';
import { AggregateRepository, type Page, type PageOptions } from '../../event-sourcing/index.js';
import { CustomerRow } from '../customer-list/customer.row.js';
import { DealRow } from '../deal/deal.row.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { byTime, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { quoted, sentenceOf, type Names } from './sentences.js';
import { CLIENT_SUBJECTS } from './subjects.js';
import { TimelineRow } from './timeline.row.js';
import type { TimelineEntry } from './timeline.view.js';

/** One page of a customer's timeline, newest first. The CRM knows no accounts, so the actors have no names yet. */
export class GetTimeline extends Query<Page<TimelineEntry>> {
  constructor(
    readonly customerId: string,
    readonly audience: 'team' | 'client',
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `GetTimeline`. */
@QueryHandler(GetTimeline)
export class GetTimelineHandler {
  constructor(
    private readonly dataSource: DataSource,
    private readonly aggregates: AggregateRepository,
  ) {}

  async execute({ customerId, audience, page }: GetTimeline): Promise<Page<TimelineEntry>> {
    const { manager } = this.dataSource;
    if (!(await manager.existsBy(CustomerRow, { id: customerId }))) throw new RecordNotFoundError('customer');
    const query = rowsWhere(manager, TimelineRow, { customerId });
    if (audience === 'client') query.andWhere({ subject: In(CLIENT_SUBJECTS) });
    const { items, next } = await readPage(query, { recordedAt: byTime('recordedAt') }, '-recordedAt', page);
    const names = await this.namesByDeal(items.flatMap(({ data }) => data.dealId ?? []));
    return { items: items.map((row) => entryOf(row, names.get(row.data.dealId))), next };
  }

  private async namesByDeal(dealIds: string[]): Promise<Map<string | undefined, Names>> {
    const deals = await this.dataSource.manager.findBy(DealRow, { id: In(dealIds) });
    const pipelineIds = deals.map(({ pipelineId }) => pipelineId);
    const pipelines = await this.aggregates.loadMany(Pipeline, pipelineIds);
    return new Map(
      deals.map(({ id, title }, n) => [
        id,
        { deal: `the deal ${quoted(title)}`, stage: (stageId) => pipelines[n].stageName(stageId) },
      ]),
    );
  }
}

function entryOf(row: TimelineRow, names: Names = { deal: 'a deal', stage: () => 'a stage' }): TimelineEntry {
  const { id: eventId, type, subject, subjectId, recordedAt, userId } = row;
  const data = { ...row.data, ...row.personal };
  const actor = userId === null ? null : { id: userId, name: null };
  return {
    eventId,
    type,
    subject,
    subjectId,
    recordedAt,
    summary: sentenceOf(type, data, names),
    data,
    actor,
  };
}
