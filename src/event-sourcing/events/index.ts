export { EventNames } from './event-names.js';
export { retireEvent, type RetirementOptions } from './retire-event.js';
export { Serialization } from './serialization.js';
export type { SerializedEvent, SerializerStep } from './serializer-steps.js';
export type { Successor, UpcastContext, Upcaster, Versioning } from './versioning.js';
