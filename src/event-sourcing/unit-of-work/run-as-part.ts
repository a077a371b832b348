import { currentScope, inScope } from '../scope.js';
import type { RunningCommand, UnitOfWork } from './unit-of-work.js';

/**
 * Runs a part of a unit of work. What a part has changed cannot be taken back alone, so if it fails after
 * a change the whole unit does, even when its caller catches the error.
 */
export async function runAsPart<T>(
  unit: UnitOfWork,
  part: RunningCommand,
  work: () => T | Promise<T>,
  metadata = currentScope().metadata,
): Promise<T> {
  unit.assertOpen();
  unit.running.add(part);
  try {
    const value = await inScope({ unit, metadata, command: part }, work);
    unit.assertOpen();
    return value;
  } catch (error) {
    if (part.changed) unit.fail(error);
    throw error;
  } finally {
    unit.running.delete(part);
  }
}
