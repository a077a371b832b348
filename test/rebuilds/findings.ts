import { Verifier } from '../../src/event-sourcing/verification/verifier.js';

/** What `verify` has to say. */
export async function findingsOf(host) {
  const found: string[] = [];
  await host
    .get(Verifier)
    .run(({ skipped, message }) => found.push(skipped ? `skipped: ${message}` : message));
  return found;
}
