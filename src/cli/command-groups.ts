import { adminCommand } from './admin.command.js';
import { keysCommand } from './keys.command.js';
import { eventsCommand } from './events.command.js';
import { generateCommand } from './generate.command.js';
import { initCommand } from './init.command.js';
import { migrateCommand } from './migrate.command.js';
import { projectionsCommand } from './projections.command.js';
import { seedCommand } from './seed.command.js';
import { serveCommand } from './serve.command.js';
import { subscriptionsCommand } from './subscriptions.command.js';
import { verifyCommand } from './verify.command.js';
import { withPostgresCommand } from './with-postgres.command.js';
import type { CommandGroup } from './program.js';

/** In the order in which the help lists them. */
export const commandGroups: CommandGroup[] = [
  initCommand,
  generateCommand,
  withPostgresCommand,
  serveCommand,
  migrateCommand,
  seedCommand,
  eventsCommand,
  projectionsCommand,
  subscriptionsCommand,
  verifyCommand,
  keysCommand,
  adminCommand,
];
