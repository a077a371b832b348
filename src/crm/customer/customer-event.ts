import type { Type } from '@nestjs/common';

/** The class of an event that concerns one customer, whichever aggregate records it. */
export type CustomerEvent = Type<{ readonly customerId: string }>;
