import { Argument, type Command } from 'commander';
import { KINDS, planGenerate, type Kind } from '../generators/generate.js';
import { carryOutPlan, withPlanOptions } from './carry-out-plan.js';

/** `annals generate <kind> <name>` */
export function generateCommand(program: Command): void {
  withPlanOptions(program.command('generate'))
    .description('add code with its spec to the Nest project in this folder')
    .addArgument(new Argument('<kind>', 'what to make').choices(KINDS))
    .argument('<name>', 'such as bank, bank/account or bank/account/deposit-money')
    .action((kind: Kind, name: string, _options: object, command: Command) =>
      carryOutPlan(command, (files, options) => planGenerate(files, kind, name, options)),
    );
}
