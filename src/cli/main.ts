#!/usr/bin/env node
import 'reflect-metadata';
import { keysCommand } from './keys.command.js';
import { migrateCommand } from './migrate.command.js';
import { runProgram } from './program.js';
import { seedCommand } from './seed.command.js';
import { serveCommand } from './serve.command.js';

await runProgram([
  // One line for each group of commands.
  serveCommand,
  migrateCommand,
  seedCommand,
  keysCommand,
]);
