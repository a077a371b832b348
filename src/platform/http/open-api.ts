import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { version } from '../version.js';

/** Serves the API's description at /api/docs and /api/docs-json. It is built when first asked for. */
export function serveOpenApi(app: INestApplication): void {
  const base = new DocumentBuilder()
    .setTitle('Annals')
    .setDescription('Errors are `application/problem+json` (RFC 9457) with a stable `code`.')
    .setVersion(version)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'token' })
    .addSecurityRequirements('bearer')
    .build();
  SwaggerModule.setup('api/docs', app, () => SwaggerModule.createDocument(app, base), {
    customSiteTitle: 'Annals API',
    raw: ['json'],
  });
}
