import type { Provider } from '@nestjs/common';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { EventCatalog } from './event-catalog.js';
import { EventCodec } from './event-codec.js';
import { EventNames } from './event-names.js';
import { EventSelector } from './event-selection.js';
import { Serialization } from './serialization.js';

export const eventProviders: Provider[] = [
  {
    provide: Serialization,
    inject: [OPTIONS],
    useFactory: (options: EventSourcingOptions) => new Serialization(options),
  },
  {
    provide: EventNames,
    inject: [OPTIONS],
    useFactory: ({ eventNames }: EventSourcingOptions) => eventNames,
  },
  {
    provide: PayloadCodec,
    inject: [Serialization],
    useFactory: ({ valueTypes }: Serialization) => new PayloadCodec(valueTypes),
  },
  EventCatalog,
  EventCodec,
  EventSelector,
];
