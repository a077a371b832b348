import { Injectable, Optional } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { EventCatalog } from '../events/event-catalog.js';
import { nameClash } from '../events/stored-name.js';
import { Providers } from '../providers.js';
import { EventStore } from '../store/event-store.js';
import { InMemoryEventStore } from '../store/in-memory-event-store.js';
import { PROJECTION, type ProjectionOptions } from './projection.decorator.js';
import { Projector } from './projector.js';

/** The projections in this application's code. */
@Injectable()
export class ProjectionCatalog {
  private projectors?: Projector[];

  constructor(
    private readonly providers: Providers,
    private readonly store: EventStore,
    private readonly events: EventCatalog,
    @Optional() private readonly database?: Database,
  ) {}

  get all(): readonly Projector[] {
    return (this.projectors ??= this.store instanceof InMemoryEventStore ? [] : this.discover());
  }

  named(name: string): Projector | undefined {
    return this.all.find((projector) => projector.name === name);
  }

  private discover(): Projector[] {
    const byName = new Map<string, string>();
    const byEntity = new Map<object, string>();
    return this.providers.marked<ProjectionOptions>(PROJECTION).map(({ type, mark, instance }) => {
      const refuse = (problem: string): UsageError =>
        new UsageError('invalid-projection', `${type.name} ${problem}.`);
      if (!this.database) throw refuse('needs a store that extends PostgresEventStore');
      if (!instance)
        throw refuse(
          'is transient or request-scoped, or injects something request-scoped. A replay needs one instance',
        );
      const namesake = byName.get(mark.name);
      if (namesake) throw nameClash(mark.name, [namesake, type.name]);
      byName.set(mark.name, type.name);
      for (const entity of mark.entities) {
        if (byEntity.has(entity))
          throw refuse(`and ${byEntity.get(entity)} both own ${entity.name}. Keep one`);
        byEntity.set(entity, type.name);
      }
      return new Projector(mark, instance, this.database.dataSource, this.events);
    });
  }
}
