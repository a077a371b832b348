import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { isEmail, ValidateBy, ValidateIf } from 'class-validator';
import { Personal } from '../../event-sourcing/index.js';

const MAX_NAME = 200;
const MAX_EMAIL = 254;
/** Control characters, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

/** The rules of a command's field that holds a customer's name. */
export function CustomerName({ required = true } = {}): PropertyDecorator {
  return applyDecorators(
    ValidateIf((_, name) => required || name !== undefined),
    personalLine(`one line of 1 to ${MAX_NAME} characters`, (name) => [...name].length <= MAX_NAME),
    ApiProperty({ type: String, required, maxLength: MAX_NAME, example: 'Harbour Books' }),
  );
}

/** The rules of a command's field that holds a customer's email address. If it is not required, null is none. */
export function CustomerEmail({ required = false } = {}): PropertyDecorator {
  return applyDecorators(
    ValidateIf((_, email) => required || email != null),
    personalLine('an email address', (email) => isEmail(email)),
    ApiProperty({ type: String, format: 'email', required, nullable: !required, maxLength: MAX_EMAIL }),
  );
}

/** Surrounding spaces are allowed, since they come with pasted text. Handlers trim them. */
function personalLine(expected: string, holds: (text: string) => boolean): PropertyDecorator {
  const isLine = (text: string): boolean => text !== '' && !UNPRINTABLE.test(text) && holds(text);
  return applyDecorators(
    Personal({ subject: 'customerId' }),
    ValidateBy({
      name: 'isLine',
      validator: {
        validate: (value) => typeof value === 'string' && value.length <= 1000 && isLine(value.trim()),
        defaultMessage: () => `$property must be ${expected}`,
      },
    }),
  );
}
