import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { ValidateBy, ValidateIf } from 'class-validator';

/** An optional field may be left out. A nullable one may also be null, which means none. */
export type Presence = 'required' | 'optional' | 'nullable';

/** One statement of a field's rule, for both validation and OpenAPI. Without a schema, OpenAPI leaves it out. */
export function field(
  presence: Presence,
  expected: string,
  holds: (value: unknown) => boolean,
  schema?: object,
): PropertyDecorator {
  const required = presence === 'required';
  const nullable = presence === 'nullable';
  return applyDecorators(
    ValidateIf((_, value) => (value === undefined ? required : value !== null || !nullable)),
    ValidateBy({
      name: 'field',
      validator: { validate: holds, defaultMessage: () => `$property must be ${expected}` },
    }),
    ...(schema ? [ApiProperty({ ...schema, required, nullable })] : []),
  );
}

/** One of a few words. */
export function OneOf(words: readonly string[], description?: string): PropertyDecorator {
  const holds = (value: unknown): boolean => words.includes(value as string);
  return field('optional', `one of ${words.join(', ')}`, holds, { type: String, enum: words, description });
}
