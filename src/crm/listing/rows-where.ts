import type { Type } from '@nestjs/common';
import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import type { RowValues } from '../../event-sourcing/index.js';
import { wordsOf } from './fold.js';

/** A query, with the alias `item`, for the rows that have the values which are not undefined. */
export function rowsWhere<Row extends object>(
  manager: EntityManager,
  entity: Type<Row>,
  values: RowValues<NoInfer<Row>>,
): SelectQueryBuilder<Row> {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const query = manager.createQueryBuilder(entity, 'item');
  return given.length > 0 ? query.where(Object.fromEntries(given)) : query;
}

/** Keeps the rows in which each word occurs in one of the folded columns. */
export function matchWords<Row extends object>(
  query: SelectQueryBuilder<Row>,
  columns: string[],
  search?: string,
): void {
  for (const [n, word] of wordsOf(search).entries()) {
    const anywhere = columns.map((column) => `strpos(${column}, :word${n}) > 0`).join(' OR ');
    query.andWhere(`(${anywhere})`, { [`word${n}`]: word });
  }
}
