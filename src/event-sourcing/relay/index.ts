export { ClientProxyTarget, type ClientProxyOptions } from './client-proxy-target.js';
export type { CloudEvent } from './cloud-event.js';
export { JetStreamTarget, type JetStreamOptions } from './jetstream-target.js';
export type { RelayTarget } from './relay-target.js';
export type { RelayOptions } from './relay.js';
export { RelayModule } from './relay.module.js';
