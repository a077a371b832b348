import type { Type } from '@nestjs/common';

/** A host's own mapping for classes without `@DomainEvent`. It is asked at each use, so it may learn types late. */
export abstract class EventNames {
  /** The name to store instances of this class under. */
  abstract nameOf(type: Type<object>): string | undefined;

  /** The class for a stored name. */
  abstract typeOf(name: string): Type<object> | undefined;

  /** Earlier stored names of the class, for filters to find. `typeOf` must know them too. */
  aliasesOf?(type: Type<object>): readonly string[];
}
