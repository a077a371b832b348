import type { Command } from 'commander';

/** What a terminal would act on, or what would reorder or break a line. */
const ACTIVE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text that a terminal only shows. JSON stays JSON of the same value. */
export function inert(text: string): string {
  return text.replace(ACTIVE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes to standard output, and waits until its reader has room. */
export function writeOut(text: string): Promise<void> {
  // The failure comes through the callback. As an event without a listener it would end the process.
  if (!process.stdout.listeners('error').includes(ignore)) process.stdout.on('error', ignore);
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

function ignore(): void {}

/** Prints one line of many that hold users' text: the value under `--json`, and otherwise the text. */
export function printLine(command: Command, value: object, text: string): Promise<void> {
  return writeOut(`${inert(command.optsWithGlobals().json ? JSON.stringify(value) : text)}\n`);
}

/** Tells on standard error how far a step has come: when it starts, and then once a second. */
export function progress(): (step: string, done: number) => void {
  let last = { step: '', time: 0 };
  return (step, done) => {
    if (step === last.step && Date.now() - last.time < 1000) return;
    last = { step, time: Date.now() };
    console.error(`${step}: ${done.toLocaleString('en')} so far`);
  };
}
