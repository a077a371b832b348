export { traceHandler, type Operation } from './operations.js';
export { enableOpenTelemetry } from './open-telemetry.js';
