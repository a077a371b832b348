export { Personal, Secret } from '../serialization/field-marks.js';
