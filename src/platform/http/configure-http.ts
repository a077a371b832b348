import type { NestExpressApplication } from '@nestjs/platform-express';
import helmet from 'helmet';
import { DataSource } from 'typeorm';
import type { Settings } from '../settings/settings.js';
import { healthOnly } from './health-only.js';
import { serveWebApp } from '../web/web-app.js';
import { Intake } from './intake.js';
import { jsonBody } from './json-body.js';
import { serveOpenApi } from './open-api.js';
import { ProblemFilter } from './problem.filter.js';
import { readableUrl } from './readable-url.js';
import { requestId } from './request-id.js';
import { shedLoad } from './shed-load.js';

/** Sets up what every route shares, on an app that was created with `bodyParser: false`. */
export function configureHttp(app: NestExpressApplication, settings: Settings): Intake {
  const intake = new Intake(app.getHttpServer());
  const isWorker = settings.nodeRole === 'worker';
  app.set('trust proxy', settings.trustedProxies);
  // An ETag is a resource's version here, never a hash of the answer.
  app.set('etag', false);
  app.use(
    requestId,
    // Upgrading would break the pages wherever the app is reached over plain HTTP.
    helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }),
    intake.admit,
    ...(isWorker ? [healthOnly] : []),
    readableUrl,
    jsonBody,
    shedLoad(app.get(DataSource)),
  );
  const problems = new ProblemFilter();
  app.useGlobalFilters(problems);
  // The page stands in for a 404, and would do so for a worker's refusal too.
  if (!isWorker) serveWebApp(app, settings, problems);
  serveOpenApi(app);
  return intake;
}
