export { EventSourcedProcess, type ProcessContext } from './event-sourced-process.js';
export { ProcessManager, type ProcessManagerOptions } from './process-manager.decorator.js';
