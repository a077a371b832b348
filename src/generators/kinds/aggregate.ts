import type { Project } from '../project/project.js';
import { createHandler } from './command.js';
import type { Context } from './context.js';
import { eventClass } from './event.js';
import { eventsFileOf, SAMPLE_ID, type KnownAggregate } from './known-aggregates.js';
import { Name } from './name.js';
import { assertUnclaimed, createSource, createSpec } from './source-file.js';

/** Makes an aggregate, with the event that begins its stream and the command that records it. */
export function createAggregate(project: Project, context: Context, name: Name): KnownAggregate {
  const type = name.pascal;
  const path = `${context.folder}/${name.kebab}/${name.kebab}.ts`;
  const aggregate = { context, name, type, path, storedName: `${context.name.kebab}.${type}` };
  const events = eventsFileOf(aggregate);
  const created = `${type}Created`;
  assertUnclaimed(project, aggregate.storedName, ['Aggregate']);
  const firstEvent = eventClass(project, aggregate, new Name(created));

  createSource(
    project,
    path,
    [
      ['annals', 'Aggregate', 'DomainError', 'EventSourcedAggregate', 'On'],
      [events, created],
    ],
    `/** Decides what may happen to one ${name.prose}, and records it as events. */
@Aggregate('${aggregate.storedName}')
export class ${type} extends EventSourcedAggregate {
  private exists = false;

  create(): void {
    if (this.exists) {
      throw new DomainError('already-exists', \`The ${name.prose} \${this.id} exists.\`);
    }
    this.apply(new ${created}(this.id));
  }

  @On(${created})
  protected on${created}(): void {
    this.exists = true;
  }
}`,
  );
  createSource(project, events, [['annals', 'DomainEvent']], firstEvent);

  const command = new Name(`create-${name.kebab}`);
  const handler = createHandler(project, aggregate, command, {
    find: 'loadOrCreate',
    method: 'create',
    fields: [],
  });
  createSpec(
    project,
    path,
    [
      ['annals/testing', 'scenario'],
      [path, type],
      [events, created],
      [handler, command.pascal, `${command.pascal}Handler`],
    ],
    `${SAMPLE_ID}
const create = ${command.pascal}.of({ ${name.camel}Id: id });

describe('${type}', () => {
  it('is created', async () => {
    await scenario(${command.pascal}Handler)
      .when(create)
      .expectEvents(new ${created}(id));
  });

  it('is created only once', async () => {
    await scenario(${command.pascal}Handler)
      .given(${type}, id, new ${created}(id))
      .when(create)
      .expectError('already-exists');
  });
});`,
  );
  return aggregate;
}
