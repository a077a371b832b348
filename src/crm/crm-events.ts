import type { Type } from '@nestjs/common';
import * as customerEvents from './customer/customer.events.js';

/** The events that other services may hear of. */
export const crmEvents: readonly Type<object>[] = Object.values(customerEvents);
