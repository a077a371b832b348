import { Injectable } from '@nestjs/common';
import { TimeTravel, type PastState } from '../../event-sourcing/aggregates/time-travel.js';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { describeFailure, describeUnreadable } from '../../event-sourcing/subscriptions/describe-failure.js';
import type { States } from '../api-types.js';
import { EventViews } from '../events/event-views.js';
import { refuse, type Parameters } from '../http/parameters.js';
import { StreamSearch } from './stream-search.js';

const DEFAULT_VERSIONS = 50;
const MAX_VERSIONS = 100;

/** Replays an aggregate, and pairs each state with the event that made it. */
@Injectable()
export class AggregateStates {
  constructor(
    private readonly streams: StreamSearch,
    private readonly timeTravel: TimeTravel,
    private readonly views: EventViews,
  ) {}

  async of(query: Parameters): Promise<States> {
    const stream = await this.streams.one(query.required('streamId'));
    const start = query.whole('from', 1, stream.version);
    const end = query.whole('to', start ?? 1) ?? (start ?? Infinity) + DEFAULT_VERSIONS - 1;
    const to = Math.min(end, stream.version);
    const from = start ?? Math.max(1, to - DEFAULT_VERSIONS + 1);
    if (to - from >= MAX_VERSIONS) refuse('to', `must be less than ${MAX_VERSIONS} after from`);

    const states: PastState[] = [];
    let error: States['error'] = null;
    try {
      for await (const state of this.timeTravel.states(stream.streamId, {
        fromVersion: Math.max(1, from - 1),
        toVersion: to,
      }))
        states.push(state);
    } catch (cause) {
      if (cause instanceof AnnalsError && (cause.kind === 'unavailable' || cause.code === 'no-aggregate'))
        throw cause;
      error = { version: (states.at(-1)?.version ?? Math.max(0, from - 2)) + 1, ...reasonFor(cause) };
    }

    const before = states[0]?.version < from ? states.shift() : undefined;
    const events = await this.views.at(states.map(({ position }) => position));
    const items = states.map(({ version, state }, index) => ({ version, state, event: events[index] }));
    return { stream, before: before?.state ?? null, items, error };
  }
}

/** An aggregate's own error can quote no secret, since it was given none. One from decoding can. */
function reasonFor(error: unknown): { code: string; message: string } {
  if (error instanceof AnnalsError) return { code: error.code, message: describeUnreadable(error) };
  return { code: 'replay-failed', message: describeFailure(error, []) };
}
