import { SecretRequest } from '../unit-of-work/answers.js';
import type { TransactionOptions } from '../unit-of-work/transaction-options.js';
import { commandNameOf } from './domain-command.js';
import { loggedFieldsOf } from './logged-fields.js';

/** Makes the commands' fields, secrets included, what a repeat must equal, unless the sender named that. */
export function withRequest(options: TransactionOptions, commands: readonly object[]): TransactionOptions {
  if (options.idempotencyKey === undefined) return options;
  const request = options.request ?? commands.map((command) => [commandNameOf(command.constructor), command]);
  const secret = commands.some((command) => loggedFieldsOf(command).fields !== command);
  return { ...options, request: secret ? new SecretRequest(request) : request };
}
