export * from '../events/index.js';
export * from '../instrumentation/index.js';
export { Personal, Secret } from '../serialization/field-marks.js';
