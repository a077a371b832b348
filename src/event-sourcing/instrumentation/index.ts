export { enableOpenTelemetry } from './open-telemetry.js';
export type { OpenTelemetryApi } from './open-telemetry-api.js';
export { traceHandler, type Operation } from './operations.js';
