import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { AggregateRepository, type Page, type PageOptions } from '../../event-sourcing/index.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { referenced } from '../fields/referenced.js';
import { byText, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { Pipeline } from './pipeline.js';
import { PipelineRow } from './pipeline.row.js';
import type { PipelineView } from './pipeline.view.js';

/** Reads the pipelines. They are few and their streams short, so the aggregates serve as the read model. */
@Injectable()
export class PipelineList {
  constructor(
    private readonly dataSource: DataSource,
    private readonly aggregates: AggregateRepository,
  ) {}

  /** By name. */
  async page(page: PageOptions): Promise<Page<PipelineView>> {
    const query = rowsWhere(this.dataSource.manager, PipelineRow, {});
    const { items, next } = await readPage(query, { name: byText('foldedName') }, 'name', page);
    const ids = items.map(({ id }) => id);
    return {
      items: (await this.aggregates.loadMany(Pipeline, ids)).map((pipeline) => pipeline.view()),
      next,
    };
  }

  async get(id: string): Promise<PipelineView> {
    return (
      await referenced(this.aggregates, Pipeline, id, () => new RecordNotFoundError('pipeline'))
    ).view();
  }
}
