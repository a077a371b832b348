import type { PipeTransform, Type } from '@nestjs/common';
import { validateSync } from 'class-validator';
import { InvalidInputError } from '../../event-sourcing/index.js';

/** Checks a body or a query against the class that describes it. No message repeats a value. */
export function valid<T extends object>(
  type: Type<T>,
  otherFields: 'refuse' | 'ignore' = 'refuse',
): PipeTransform<unknown, T> {
  return {
    transform(input = {}) {
      if (typeof input !== 'object' || input === null || Array.isArray(input))
        throw new InvalidInputError('The request', { body: ['body must be a JSON object'] });
      // `__proto__` and `constructor` would change which rules apply.
      const fields = Object.entries(input).filter(([field]) => !(field in (type.prototype as object)));
      const value = Object.assign(new type(), Object.fromEntries(fields));
      const failures = validateSync(value, {
        whitelist: true,
        forbidNonWhitelisted: otherFields === 'refuse',
      });
      if (failures.length === 0) return value;
      const errors = failures.map(
        ({ property, constraints = {} }) => [property, Object.values(constraints)] as const,
      );
      throw new InvalidInputError('The request', Object.fromEntries(errors));
    },
  };
}
