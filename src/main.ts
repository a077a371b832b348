import 'reflect-metadata';
import { AppModule } from './app.module.js';
import { safeMessage } from './platform/logging/describe-error.js';
import { serve } from './platform/serve.js';

try {
  await serve(AppModule);
} catch (error) {
  console.error(safeMessage(error));
  // A start that failed halfway leaves connections and timers that nothing will close.
  process.exit(1);
}
