import { Module, type DynamicModule, type FactoryProvider, type ModuleMetadata } from '@nestjs/common';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { SubscriberRegistry } from '../subscriptions/subscriber-registry.js';
import { Relay, type RelayOptions } from './relay.js';

const RELAY_OPTIONS = Symbol('annals.relayOptions');

/** Publishes chosen events to other services. Import it once for each relay. */
@Module({})
export class RelayModule {
  static register(options: RelayOptions): DynamicModule {
    return this.registerAsync({ useFactory: () => options });
  }

  /** A factory that gives `undefined` turns the relay off. */
  static registerAsync({
    imports,
    ...factory
  }: Pick<ModuleMetadata, 'imports'> &
    Pick<FactoryProvider<RelayOptions | undefined>, 'useFactory' | 'inject'>): DynamicModule {
    return {
      // A class for each relay: where Nest tells modules apart by a hash of their code, two would count as one.
      module: class OneRelayModule extends RelayModule {},
      imports,
      providers: [
        { provide: RELAY_OPTIONS, ...factory },
        {
          provide: Relay,
          inject: [RELAY_OPTIONS, SubscriberRegistry, PayloadCodec],
          useFactory: (
            options: RelayOptions | undefined,
            registry: SubscriberRegistry,
            payloads: PayloadCodec,
          ) => (options ? new Relay(options, registry, payloads) : null),
        },
      ],
    };
  }
}
