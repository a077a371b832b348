export {
  ClientProxyTarget,
  type ClientProxyLike,
  type ClientProxyTargetOptions,
} from './client-proxy-target.js';
export type { CloudEvent, CloudEventOptions } from './cloud-event.js';
export { JetStreamTarget, type JetStreamTargetOptions } from './jetstream-target.js';
export type { RelayTarget } from './relay-target.js';
export type { RelayOptions } from './relay.js';
export { RelayModule } from './relay.module.js';
