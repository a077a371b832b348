import { UsageError } from '../annals-error.js';
import type { EventSourcingOptions } from '../options.js';
import { ENCRYPTED } from '../privacy/field-cipher.js';
import { BUILT_IN_VALUE_TYPES, type ValueType } from '../serialization/value-types.js';
import type { SerializerStep } from './serializer-steps.js';
import { assertStoredName } from './stored-name.js';

/** The value types and serializer steps in use: the very objects that the host supplied. */
export class Serialization {
  readonly valueTypes: readonly ValueType[];
  readonly serializerSteps: readonly SerializerStep[];

  /** @internal */
  constructor({ valueTypes = [], serializerSteps = [] }: EventSourcingOptions = {}) {
    check('value type', valueTypes, ['is', 'encode', 'decode'], BUILT_IN_VALUE_TYPES);
    for (const { name } of valueTypes) assertNoFlag(name);
    check('serializer step', serializerSteps, ['encode', 'decode'], []);
    this.valueTypes = valueTypes;
    this.serializerSteps = serializerSteps;
  }
}

/** The column `encoding` has Annals' own flags among these names. The colon is kept for those of later releases too. */
function assertNoFlag(name: string): void {
  if (name !== ENCRYPTED && !name.includes(':')) return;
  throw new UsageError(
    'invalid-name',
    `A value type cannot be named "${name}": "${ENCRYPTED}" and names with a colon are reserved.`,
  );
}

function check<Part extends { name: string }>(
  kind: string,
  parts: readonly Part[],
  methods: readonly (keyof Part & string)[],
  builtIn: readonly Part[],
): void {
  const taken = new Set(builtIn.map(({ name }) => name));
  for (const part of parts) {
    assertStoredName(part?.name, `A ${kind}`);
    const missing = methods.find((method) => typeof part[method] !== 'function');
    if (missing)
      throw new UsageError('invalid-option', `The ${kind} ${part.name} has no method ${missing}().`);
    if (taken.has(part.name))
      throw new UsageError(
        'duplicate-name',
        `There is already a ${kind} "${part.name}". Give each its own name.`,
      );
    taken.add(part.name);
  }
}
