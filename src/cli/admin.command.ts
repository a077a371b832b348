import type { Command } from 'commander';
import { text } from 'node:stream/consumers';
import { print } from './print.js';
import { withApplication } from './with-application.js';

/** `annals admin reset-password <login>` */
export function adminCommand(program: Command): void {
  program
    .command('admin')
    .description('look after the accounts of admins')
    .command('reset-password <login>')
    .description('give an admin a new password, which is generated and printed, and end its sign-ins')
    .option('--stdin', 'take the password from a pipe or a file on standard input instead')
    .action(resetPassword);
}

/** No argument takes the password, since other users and the shell's history can read those. */
async function resetPassword(login: string, { stdin }: { stdin?: boolean }, command: Command): Promise<void> {
  const { generatePassword, ResetAdminPassword } = await import('../authentication/index.js');
  const { Commands } = await import('../event-sourcing/index.js');
  const password = stdin ? await pipedPassword() : generatePassword();
  await withApplication(command, (app) =>
    app.get(Commands).execute(ResetAdminPassword.of({ login, password })),
  );
  if (stdin) print(command, { login }, 'The password is set.');
  else print(command, { login, password }, `The new password is shown only once: ${password}`);
}

async function pipedPassword(): Promise<string> {
  if (process.stdin.isTTY)
    throw new Error('A terminal would show the password. Pipe it in, or leave out --stdin.');
  const password = (await text(process.stdin)).replace(/\r?\n$/, '');
  if (/[\r\n]/.test(password)) throw new Error('Standard input must hold the password alone, on one line.');
  return password;
}
