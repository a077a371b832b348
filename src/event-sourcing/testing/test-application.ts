import { Module, type INestApplicationContext, type Provider } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventSourcingModule } from '../event-sourcing.module.js';
import type { EventSourcingOptions } from '../options.js';
import { InMemoryEventStore } from '../store/in-memory-event-store.js';

@Module({})
class TestModule {}

/** Starts the library with these providers on an empty store in memory, and closes it after `work`. */
export async function inTestApplication<T>(
  providers: readonly Provider[],
  options: EventSourcingOptions,
  work: (app: INestApplicationContext) => Promise<T>,
): Promise<T> {
  const library = EventSourcingModule.forRoot({ store: new InMemoryEventStore(), ...options });
  const app = await NestFactory.createApplicationContext(
    { module: TestModule, imports: [library], providers: [...providers] },
    // Whatever goes wrong is thrown to the test, so a log would only repeat it.
    { abortOnError: false, logger: ['fatal'] },
  );
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
