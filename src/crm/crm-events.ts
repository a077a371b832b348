import type { Type } from '@nestjs/common';
import * as pipelineEvents from './pipeline/pipeline.events.js';
import { CUSTOMER_EVENTS } from './timeline/sentences.js';

/** The events that other services may hear of. The counting in stages and portfolios is no news to them. */
export const crmEvents: readonly Type<object>[] = [...CUSTOMER_EVENTS, ...Object.values(pipelineEvents)];
