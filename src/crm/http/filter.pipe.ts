import { Injectable, type ArgumentMetadata, type PipeTransform, type Type } from '@nestjs/common';
import { validateSync } from 'class-validator';
import { InvalidInputError } from '../../event-sourcing/index.js';

/** Checks a query string against the class of its parameter, and drops what that class does not name. */
@Injectable()
export class FilterPipe implements PipeTransform<object, object> {
  transform(query: object, { metatype }: ArgumentMetadata): object {
    const filter = new (metatype as Type<object>)();
    // `__proto__` and `constructor` would change which rules apply.
    Object.assign(
      filter,
      Object.fromEntries(Object.entries(query).filter(([name]) => !(name in Object.prototype))),
    );
    const failures = validateSync(filter, { whitelist: true });
    if (failures.length === 0) return filter;
    const errors = failures.map(
      ({ property, constraints = {} }) => [property, Object.values(constraints)] as const,
    );
    throw new InvalidInputError('The query', Object.fromEntries(errors));
  }
}
