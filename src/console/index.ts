export { ConsoleModule } from './console.module.js';
export { ConsoleActionFailed, ConsoleActionTaken } from './operations/console.events.js';
export type { ConsoleGuard, ConsoleOptions } from './options.js';
