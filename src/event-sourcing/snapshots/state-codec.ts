import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import type { AggregateClass } from '../aggregates/aggregate.decorator.js';
import type { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { stateKeysOf } from '../aggregates/state-keys.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import type { Json } from '../serialization/payload.js';
import { StateDecoder } from './state-decoder.js';
import { MAX_STATE_BYTES, StateEncoder, UnfitStateError } from './state-encoder.js';

/** Turns the state of an aggregate into text and back, exactly or not at all. */
@Injectable()
export class StateCodec {
  constructor(private readonly payloads: PayloadCodec) {}

  /**
   * The twin was built from the same events. An object that both hold lives outside them, and a value
   * in which they differ comes from something other than the events.
   */
  encode(aggregate: EventSourcedAggregate, twin: EventSourcedAggregate): string {
    const first = new StateEncoder(this.payloads);
    const text = textOf(aggregate, first);
    if (Buffer.byteLength(text) > MAX_STATE_BYTES)
      throw new UnfitStateError(`its state passes ${MAX_STATE_BYTES} bytes`);
    if (textOf(twin, new StateEncoder(this.payloads, first.objects)) !== text)
      throw new UnfitStateError('two replays of the same events give different state');
    const copy = new (aggregate.constructor as AggregateClass)(aggregate.id);
    this.restore(copy, text);
    const [changed] = differences(aggregate, copy);
    if (changed) throw new UnfitStateError(`${changed} does not come back equal`);
    return text;
  }

  /** Leaves the aggregate as it was if the text cannot be decoded. */
  restore(aggregate: EventSourcedAggregate, text: string): void {
    const state = new StateDecoder(this.payloads, aggregate).fields({}, JSON.parse(text) as Json[]);
    for (const key of stateKeysOf(aggregate))
      if (!Object.hasOwn(state, key)) Reflect.deleteProperty(aggregate, key);
    Object.defineProperties(aggregate, Object.getOwnPropertyDescriptors(state));
  }
}

function textOf(aggregate: EventSourcedAggregate, encoder: StateEncoder): string {
  return JSON.stringify(encoder.startAt(aggregate).fields(aggregate, stateKeysOf(aggregate)));
}

/** The names of the fields in which two instances differ. */
export function differences(one: EventSourcedAggregate, other: EventSourcedAggregate): string[] {
  return [...new Set([...stateKeysOf(one), ...stateKeysOf(other)])]
    .filter((key) => !isDeepStrictEqual(Reflect.get(one, key), Reflect.get(other, key)))
    .map(String);
}
