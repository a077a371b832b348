export { Projection, type ProjectionContext, type ProjectionOptions } from './projection.decorator.js';
export type { Rows, RowValues } from './rows.js';
