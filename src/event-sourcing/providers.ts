import { Injectable, type Type } from '@nestjs/common';
import { ContextIdFactory, DiscoveryService, ModuleRef } from '@nestjs/core';

export interface MarkedProvider<Mark> {
  readonly type: Type<object>;
  readonly mark: Mark;
  /** Undefined for a provider that is request-scoped or transient, and so has no instance of its own. */
  readonly instance?: object;
  /** Makes one, in a context of its own. */
  readonly resolve: () => Promise<object>;
}

/** Finds providers anywhere in the application. */
@Injectable()
export class Providers {
  constructor(private readonly discovery: DiscoveryService) {}

  /** The provider classes that a decorator has marked under this metadata key, each once. */
  marked<Mark>(key: string | symbol): MarkedProvider<Mark>[] {
    const found = new Map<object, MarkedProvider<Mark>>();
    for (const wrapper of this.discovery.getProviders()) {
      const instance = wrapper.instance as object | undefined;
      const type = (instance?.constructor ?? wrapper.metatype) as Type<object> | undefined;
      const mark =
        typeof type === 'function' ? (Reflect.getMetadata(key, type) as Mark | undefined) : undefined;
      if (!type || !mark) continue;
      // What Nest keeps for a transient provider has the right prototype, but was never constructed.
      const single = wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
      const resolve = (): Promise<object> =>
        wrapper
          .host!.getProviderByKey<ModuleRef>(ModuleRef)
          .instance.resolve(wrapper.token, ContextIdFactory.create());
      found.set(type, { type, mark, instance: single ? instance : undefined, resolve });
    }
    return [...found.values()];
  }

  instancesOf<T>(type: Type<T>): T[] {
    const instances = this.discovery.getProviders().map(({ instance }) => instance as unknown);
    return [...new Set(instances.filter((instance): instance is T => instance instanceof type))];
  }
}
