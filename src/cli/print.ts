import type { Command } from 'commander';

/** Prints a result: the value as one line of JSON under `--json`, and otherwise the text. */
export function print(command: Command, value: unknown, text: string): void {
  console.log(command.optsWithGlobals().json ? JSON.stringify(value, bigintAsText) : text);
}

function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? value.toString() : value;
}
