export { Projection, type ProjectionContext, type ProjectionOptions } from './projection.decorator.js';
export type { Rows, RowValues } from './rows.js';
export type { ProjectionCopy, ProjectionStatus } from './rebuild/projection-status.js';
export { Projections } from './rebuild/projections.js';
export type { RebuildOptions, RebuildProgress, RebuildStep } from './rebuild/rebuild-options.js';
