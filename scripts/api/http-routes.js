import { RequestMethod } from '@nestjs/common';
import { MetadataScanner, NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { posix } from 'node:path';
import { block, page } from './markdown.js';

const PROSE = ['description', 'summary'];

/** The app's OpenAPI document without its prose. A preview makes no provider, so it needs no database. */
export async function openApiReport() {
  const { AppModule } = await import('../../dist/app.module.js');
  const app = await NestFactory.create(AppModule, { preview: true, logger: ['error'], abortOnError: false });
  const { paths, components } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  const shapes = { paths: sorted(paths), components: { schemas: sorted(components.schemas) } };
  return JSON.stringify(shapes, (key, value) =>
    PROSE.includes(key) && typeof value === 'string' ? undefined : value,
  );
}

/** The console keeps its routes out of OpenAPI, so they are read from its controllers. */
export async function consoleRoutesReport() {
  const { ConsoleModule } = await import('../../dist/console/index.js');
  const { controllers } = ConsoleModule.register({ guard: { canActivate: () => false } });
  const routes = controllers.flatMap((controller) =>
    new MetadataScanner().getAllMethodNames(controller.prototype).flatMap((name) => {
      const method = RequestMethod[Reflect.getMetadata('method', controller.prototype[name])];
      const paths = [Reflect.getMetadata('path', controller.prototype[name]) ?? []].flat();
      return paths.map(
        (path) => `${posix.join('/', Reflect.getMetadata('path', controller), path)} ${method}`,
      );
    }),
  );
  return page(
    "The console's routes",
    'Their shapes are under `consoleRoutes` in [types.md](types.md).',
    block(routes.sort()),
  );
}

function sorted(entries) {
  return Object.fromEntries(Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1)));
}
