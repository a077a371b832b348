import { Injectable, type Type } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';

export interface MarkedProvider<Mark> {
  readonly type: Type<object>;
  readonly mark: Mark;
  /** Undefined for a provider that is made anew for each request. */
  readonly instance?: object;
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
      if (type && mark)
        found.set(type, { type, mark, instance: wrapper.isDependencyTreeStatic() ? instance : undefined });
    }
    return [...found.values()];
  }

  instancesOf<T>(type: Type<T>): T[] {
    const instances = this.discovery.getProviders().map(({ instance }) => instance as unknown);
    return [...new Set(instances.filter((instance): instance is T => instance instanceof type))];
  }
}
