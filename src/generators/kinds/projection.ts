import type { Project } from '../project/project.js';
import { addImport } from '../syntax/edits.js';
import { register } from '../syntax/nest-module.js';
import { SAMPLE_ID, type KnownAggregate, type KnownEvent } from './known-aggregates.js';
import type { Name } from './name.js';
import { assertUnclaimed, createSource, createSpec, provide } from './source-file.js';

/** Makes a projection and its entity, with a row for each aggregate that has had the event. */
export function createProjection(
  project: Project,
  aggregate: KnownAggregate,
  event: KnownEvent,
  name: Name,
): void {
  const { context } = aggregate;
  const stem = `${context.folder}/${name.kebab}/${name.kebab}`;
  const [path, rowPath] = [`${stem}.projection.ts`, `${stem}.row.ts`];
  const [type, row] = [`${name.pascal}Projection`, `${name.pascal}Row`];
  const storedName = `${context.name.kebab}.${name.kebab}`;
  assertUnclaimed(project, storedName, ['Projection', 'ProcessManager', 'Durable']);

  createSource(
    project,
    path,
    [
      ['annals', 'On', 'Projection', 'type ProjectionContext'],
      [event.path, event.type],
      [rowPath, row],
    ],
    `/** Keeps a row for each ${aggregate.name.prose}. Raise the version with any change to it. */
@Projection({ name: '${storedName}', version: 1, entities: [${row}] })
export class ${type} {
  @On(${event.type})
  on${event.type}(_: ${event.type}, { rows, event }: ProjectionContext): void {
    rows.upsert(${row}, { id: event.streamId, createdAt: event.recordedAt });
  }
}`,
  );
  createSource(
    project,
    rowPath,
    [['typeorm', 'Column', 'Entity', 'PrimaryColumn']],
    `/** The projection makes this table, so it needs no migration. */
@Entity({ schema: '${context.name.snake}', name: '${name.snake}', synchronize: false })
export class ${row} {
  @PrimaryColumn('text') id!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}`,
  );
  createSpec(
    project,
    path,
    [
      ['annals/testing', 'projection'],
      [aggregate.path, aggregate.type],
      [event.path, event.type],
      [path, type],
      [rowPath, row],
    ],
    `${SAMPLE_ID}

describe('${type}', () => {
  it('has a row for each ${aggregate.name.prose}', async () => {
    await projection(${type})
      .at('2030-01-01')
      .given(${aggregate.type}, id, ${event.sample})
      .expectRows(${row}, { id, createdAt: new Date('2030-01-01') });
  });
});`,
  );

  const { module } = context;
  provide(project, module, type, path);
  register(project.draft, module, 'imports', `TypeOrmModule.forFeature([${row}])`);
  addImport(project.draft, module.path, 'TypeOrmModule', '@nestjs/typeorm');
  addImport(project.draft, module.path, row, project.specifier(module.path, rowPath));
}
