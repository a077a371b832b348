export type { ScheduleOptions } from './schedule-options.js';
export { ScheduledCommands, type ScheduledCommand } from './scheduled-commands.js';
export { Scheduler } from './scheduler.js';
