import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { Providers } from '../providers.js';

/**
 * Nest binds handlers to its buses in a hook that runs after those of all global modules, this one included.
 * Background work that began earlier would fail for want of a handler, and be stopped or parked for it.
 */
@Injectable()
export class HandlerBinding implements OnModuleInit {
  private unbound = Infinity;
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
      module.onApplicationBootstrap = () => {
        bind();
        if (--this.unbound === 0) for (const listener of this.listeners) listener();
      };
    }
  }
}
