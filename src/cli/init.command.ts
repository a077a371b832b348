import type { Command } from 'commander';
import { planInit } from '../generators/init/init.js';
import { carryOutPlan, withPlanOptions } from './carry-out-plan.js';

/** `annals init` */
export function initCommand(program: Command): void {
  withPlanOptions(program.command('init'))
    .description('wire the library and its migrations into the Nest project in this folder')
    .action((_options: object, command: Command) => carryOutPlan(command, planInit));
}
