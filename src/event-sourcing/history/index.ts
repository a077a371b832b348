export * from '../events/index.js';
export * from '../instrumentation/index.js';
export { Personal, Secret } from '../serialization/field-marks.js';
export { TimeTravel, type AsOf, type PastState } from '../aggregates/time-travel.js';
export type { SnapshotOptions } from '../snapshots/snapshot-options.js';
