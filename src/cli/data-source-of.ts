import type { InjectionToken, Type } from '@nestjs/common';
import { ApplicationConfig, MetadataScanner, NestContainer } from '@nestjs/core';
import { Injector } from '@nestjs/core/injector/injector.js';
import { NoopGraphInspector } from '@nestjs/core/inspector/noop-graph-inspector.js';
import { DependenciesScanner } from '@nestjs/core/scanner.js';
import { DataSource } from 'typeorm';
import { OPTIONS, type EventSourcingOptions } from '../event-sourcing/options.js';

/** The token under which `TypeOrmModule` keeps its options. */
const TYPEORM_OPTIONS = 'TypeOrmModuleOptions';

/**
 * The data source of a module's event store. Only the providers that it depends on are made, and no hook
 * runs: the rest of an application cannot start on a database that is not migrated.
 */
export async function dataSourceOf(module: Type): Promise<DataSource> {
  const make = await providersOf(module);
  for (const options of await make<object>(TYPEORM_OPTIONS)) {
    // Connecting must change nothing, or asking for the status would migrate.
    Object.assign(options, { migrationsRun: false, synchronize: false, dropSchema: false });
  }
  const [options] = await make<EventSourcingOptions>(OPTIONS);
  const dataSource = options?.dataSource ?? (await make<DataSource>(DataSource)).at(0);
  if (!dataSource) throw new Error(`${module.name} has no data source. Import TypeOrmModule.forRoot().`);
  return dataSource.isInitialized ? dataSource : dataSource.initialize();
}

/** Nest's factory makes every provider, so its scanner and injector are used directly. */
async function providersOf(root: Type): Promise<<T>(token: InjectionToken) => Promise<T[]>> {
  const config = new ApplicationConfig();
  const container = new NestContainer(config);
  await new DependenciesScanner(container, new MetadataScanner(), NoopGraphInspector, config).scan(root);
  const modules = [...container.getModules().values()];
  const injector = new Injector();
  for (const { providers } of modules) {
    for (const provider of providers.values()) injector.loadPrototype(provider, providers);
  }

  return async <T>(token: InjectionToken) => {
    const instances: T[] = [];
    for (const module of modules.filter(({ providers }) => providers.has(token))) {
      await injector.loadProvider(module.getProviderByKey(token), module);
      instances.push(module.getProviderByKey<T>(token).instance);
    }
    return instances;
  };
}
