import { Injectable, type OnApplicationBootstrap, type OnModuleInit } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { Providers } from '../providers.js';

/**
 * Nest binds handlers to its buses in a hook that runs after those of all global modules, and of all that lie
 * deeper than `CqrsModule`. A command sent from one of those would find no handler, so they are bound earlier.
 * Background work waits for Nest's hook all the same, by when the host's global modules are ready for it.
 */
@Injectable()
export class HandlerBinding implements OnModuleInit, OnApplicationBootstrap {
  private unbound = Infinity;
  private readonly binds = new Set<() => void>();
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly providers: Providers) {}

  get done(): boolean {
    return this.unbound === 0;
  }

  onDone(listener: () => void): void {
    this.listeners.push(listener);
  }

  onModuleInit(): void {
    const modules = this.providers.instancesOf(CqrsModule);
    this.unbound = modules.length;
    for (const module of modules) {
      const bind = module.onApplicationBootstrap.bind(module);
      this.binds.add(bind);
      module.onApplicationBootstrap = () => {
        if (this.binds.delete(bind)) bind();
        if (--this.unbound === 0) for (const listener of this.listeners) listener();
      };
    }
  }

  onApplicationBootstrap(): void {
    for (const bind of this.binds) bind();
    this.binds.clear();
  }
}
