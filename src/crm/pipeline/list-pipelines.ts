import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { AggregateRepository, type Page, type PageOptions } from '../../event-sourcing/index.js';
import { byText, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { Pipeline } from './pipeline.js';
import { PipelineRow } from './pipeline.row.js';
import type { PipelineView } from './pipeline.view.js';

/** One page of pipelines, by name. */
export class ListPipelines extends Query<Page<PipelineView>> {
  constructor(readonly page: PageOptions = {}) {
    super();
  }
}

/** Handles `ListPipelines`. */
@QueryHandler(ListPipelines)
export class ListPipelinesHandler {
  constructor(
    private readonly dataSource: DataSource,
    private readonly aggregates: AggregateRepository,
  ) {}

  async execute({ page }: ListPipelines): Promise<Page<PipelineView>> {
    const query = rowsWhere(this.dataSource.manager, PipelineRow, {});
    const { items, next } = await readPage(query, { name: byText('foldedName') }, 'name', page);
    const ids = items.map(({ id }) => id);
    return {
      items: (await this.aggregates.loadMany(Pipeline, ids)).map((pipeline) => pipeline.view()),
      next,
    };
  }
}
