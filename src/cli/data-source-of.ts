import type { InjectionToken, Type } from '@nestjs/common';
import { ApplicationConfig, MetadataScanner, NestContainer } from '@nestjs/core';
import type * as Internals from '@nestjs/core/internal';
import { DataSource } from 'typeorm';
import { OPTIONS, type EventSourcingOptions } from '../event-sourcing/options.js';
import { PostgresEventStore } from '../event-sourcing/store/postgres/postgres-event-store.js';

/** The token under which `TypeOrmModule` keeps its options. */
const TYPEORM_OPTIONS = 'TypeOrmModuleOptions';

/**
 * The data source of a module's event store. Only the providers that it depends on are made, and no hook
 * runs: the rest of an application cannot start on a database that is not migrated.
 */
export async function dataSourceOf(module: Type): Promise<DataSource> {
  const make = await providersOf(module);
  for (const options of await make<object>(TYPEORM_OPTIONS)) connectOnly(options);
  const [options] = await make<EventSourcingOptions>(OPTIONS);
  const given = options?.store instanceof PostgresEventStore ? options.store.database : options;
  const dataSource = given?.dataSource ?? (await make<DataSource>(DataSource)).at(0);
  if (!dataSource) throw new Error(`${module.name} has no data source. Import TypeOrmModule.forRoot().`);
  if (dataSource.isInitialized) return dataSource;
  connectOnly(dataSource.options);
  return dataSource.initialize();
}

/** Connecting must change nothing, or asking for the status would migrate. */
function connectOnly(options: object): void {
  for (const step of ['migrationsRun', 'synchronize', 'dropSchema']) {
    if (!Reflect.get(options, step) || Reflect.set(options, step, false)) continue;
    throw new Error(`TypeORM's options are frozen, so ${step} cannot be held back. Give it a copy of them.`);
  }
}

/** Nest keeps these for its own packages, and may change them in any release. */
async function nestInternals(): Promise<typeof Internals> {
  const found = await import('@nestjs/core/internal').catch(() => ({}) as Partial<typeof Internals>);
  const injector = found.Injector?.prototype ?? {};
  if (
    found.DependenciesScanner &&
    found.NoopGraphInspector &&
    'loadPrototype' in injector &&
    'loadProvider' in injector
  )
    return found as typeof Internals;
  throw new Error(
    'This version of Nest cannot make a data source without starting the application. ' +
      "Migrate with TypeORM's command line, or pass migrate: true to EventSourcingModule.",
  );
}

/** Nest's factory makes every provider, so its scanner and injector are used directly. */
async function providersOf(root: Type): Promise<<T>(token: InjectionToken) => Promise<T[]>> {
  const { DependenciesScanner, Injector, NoopGraphInspector } = await nestInternals();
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
