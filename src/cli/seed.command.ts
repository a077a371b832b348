import type { Command } from 'commander';
import { print } from './print.js';
import { withApplication } from './with-application.js';

/** `annals seed` */
export function seedCommand(program: Command): void {
  program
    .command('seed')
    .description('fill the CRM with demo data, and print its passwords once')
    .action(seed);
}

async function seed(_options: object, command: Command): Promise<void> {
  const { DemoSeed } = await import('../onboarding/demo-seed.js');
  await withApplication(command, async (app) => {
    const demo = await app.resolve(DemoSeed).catch((cause: unknown) => {
      throw new Error("There is demo data only for Annals' own app. Leave out --app.", { cause });
    });
    const customers = await demo.plant();
    const lines = customers.map(
      ({ name, login, password }) => `  ${name}: login ${login}, password ${password}`,
    );
    const added = ['Added these customers. The passwords are shown only once.', ...lines].join('\n');
    print(command, { customers }, customers.length > 0 ? added : 'The demo customers are there already.');
  });
}
