import { posix } from 'node:path';
import type { Project } from '../project/project.js';
import { addImport } from '../syntax/edits.js';
import { register } from '../syntax/nest-module.js';

/** Connects a project without TypeORM to `DATABASE_URL`. Gives the packages of types that the new code needs. */
export function addDatabase(project: Project): string[] {
  const { draft, rootModule } = project;
  const path = posix.join(posix.dirname(rootModule.path), 'database-options.ts');
  const jest = project.has('jest');
  draft.create(
    path,
    `import { existsSync } from 'node:fs';
import type { TypeOrmModuleOptions } from '@nestjs/typeorm';
import { annalsMigrations } from '${project.library(path)}';
${jest ? "import * as pg from 'pg';\n" : ''}
/** The database that DATABASE_URL names, in the environment or in .env. */
export function databaseOptions(): TypeOrmModuleOptions {
  if (existsSync('.env')) process.loadEnvFile();
  const url = process.env.DATABASE_URL;
  if (!url) {
    throw new Error(
      'Set DATABASE_URL, in the environment or in .env, or start with "npx annals with-postgres" before your command.',
    );
  }
  return {
    type: 'postgres',${jest ? '\n    // Under Jest, TypeORM cannot load the driver by itself.\n    driver: pg,' : ''}
    url,
    autoLoadEntities: true,
    migrations: [...annalsMigrations],
  };
}
`,
  );
  register(draft, rootModule, 'imports', 'TypeOrmModule.forRootAsync({ useFactory: databaseOptions })');
  addImport(draft, rootModule.path, 'TypeOrmModule', '@nestjs/typeorm');
  addImport(draft, rootModule.path, 'databaseOptions', project.specifier(rootModule.path, path));
  return jest ? ['@types/pg'] : [];
}
