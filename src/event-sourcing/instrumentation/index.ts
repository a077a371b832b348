export { traceHandler, type Operation } from './operations.js';
