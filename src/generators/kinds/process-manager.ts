import type { Project } from '../project/project.js';
import { createCommand } from './command.js';
import { SAMPLE_ID, type KnownAggregate, type KnownEvent } from './known-aggregates.js';
import { Name } from './name.js';
import { assertUnclaimed, createSource, createSpec, provide } from './source-file.js';

/** Makes a process manager that the event starts, and the command that it schedules. */
export function createProcessManager(
  project: Project,
  aggregate: KnownAggregate,
  event: KnownEvent,
  name: Name,
): void {
  const { context } = aggregate;
  const path = `${context.folder}/${name.kebab}/${name.kebab}.ts`;
  const storedName = `${context.name.kebab}.${name.kebab}`;
  assertUnclaimed(project, storedName, ['Projection', 'ProcessManager', 'Durable']);
  const command = new Name(`complete-${name.kebab}`);
  const commandPath = createCommand(project, aggregate, command, false);
  const id = `${aggregate.name.camel}Id`;

  createSource(
    project,
    path,
    [
      ['annals', 'EventSourcedProcess', 'On', 'ProcessManager'],
      [event.path, event.type],
      [commandPath, command.pascal],
    ],
    `const DAY_MS = 24 * 60 * 60 * 1000;

/** Follows one ${aggregate.name.prose}, and sends a command a day after it began. */
@ProcessManager('${storedName}', { startedBy: [${event.type}] })
export class ${name.pascal} extends EventSourcedProcess {
  @On(${event.type})
  protected on${event.type}(): void {
    const command = ${command.pascal}.of({ ${id}: this.correlationKey });
    this.schedule(command, { afterMs: DAY_MS, key: 'completion' });
  }
}`,
  );
  createSpec(
    project,
    path,
    [
      ['annals/testing', 'scenario'],
      [aggregate.path, aggregate.type],
      [event.path, event.type],
      [commandPath, command.pascal, `${command.pascal}Handler`],
      [path, name.pascal],
    ],
    `${SAMPLE_ID}

describe('${name.pascal}', () => {
  it('schedules its completion for a day later', async () => {
    await scenario(${name.pascal}, ${command.pascal}Handler)
      .at('2030-01-01')
      .whenEvents(${aggregate.type}, id, ${event.sample})
      .expectScheduled({
        command: ${command.pascal}.of({ ${id}: id }),
        at: new Date('2030-01-02'),
      });
  });
});`,
  );
  provide(project, context.module, name.pascal, path);
}
