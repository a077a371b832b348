import { applyDecorators } from '@nestjs/common';
import { Personal } from '../../event-sourcing/index.js';
import type { Presence } from '../fields/field.js';
import { Email, Line } from '../fields/text-fields.js';

/** The rules of a command's field that holds a customer's name. */
export function CustomerName(presence?: Presence): PropertyDecorator {
  return applyDecorators(Line(presence), Personal({ subject: 'customerId' }));
}

/** The rules of a command's field that holds a customer's email address. */
export function CustomerEmail(presence?: Presence): PropertyDecorator {
  return applyDecorators(Email(presence), Personal({ subject: 'customerId' }));
}
