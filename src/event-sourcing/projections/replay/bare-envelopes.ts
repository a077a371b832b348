import type { EventEnvelope } from '../../events/event-envelope.js';
import type { BareEvent } from '../../store/postgres/read-rows.js';

type Known = Pick<EventEnvelope, 'streamId' | 'position' | 'data'>;

/** Stands in for the envelopes of bare events. Any use of what they lack throws, and is noted in case it is caught. */
export class BareEnvelopes {
  fellShort = false;
  /** Whether an event's stream or position was among what was missed. */
  missedPlace = false;
  private readonly traps: ProxyHandler<Known>;

  constructor(located: boolean) {
    const refuse = (): never => {
      this.fellShort = true;
      throw new Error('The envelope of this event has not been read.');
    };
    this.traps = {
      ...Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, refuse])),
      get: (known, key) => {
        if (key === 'data') return known.data;
        if (key !== 'streamId' && key !== 'position') return refuse();
        if (located) return known[key];
        this.missedPlace = true;
        return refuse();
      },
    };
  }

  of({ streamId, position }: BareEvent, data: object): EventEnvelope {
    return new Proxy({ streamId, position, data }, this.traps) as EventEnvelope;
  }
}
