import { UsageError } from '../annals-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { marksOf } from '../serialization/field-marks.js';
import type { PayloadCodec } from '../serialization/payload-codec.js';
import type { JsonObject } from '../serialization/payload.js';

/** An event as other services get it: CloudEvents 1.0, in its JSON format. */
export interface CloudEvent {
  readonly specversion: '1.0';
  readonly id: string;
  readonly source: string;
  readonly type: string;
  /** The stream's id, as is `partitionkey`. */
  readonly subject: string;
  readonly time: string;
  readonly datacontenttype: 'application/json';
  readonly partitionkey: string;
  /** The position in the log, padded so that it sorts as text. */
  readonly sequence: string;
  readonly streamtype: string;
  readonly streamversion: number;
  readonly data: JsonObject;
  readonly [extension: string]: unknown;
}

/** What a relay's CloudEvents say. */
export interface CloudEventOptions {
  /** A URI reference that names this service, such as `/billing`. */
  readonly source: string;
  /** Also send the fields that are marked as personal. Erasure cannot reach those copies. Default: false. */
  readonly personal?: boolean;
  /** More metadata to send, each key as an attribute in lower case: `['userId']` gives `userid`. */
  readonly metadata?: readonly string[];
}

const ALWAYS_SENT = ['correlationId', 'causationId', 'traceparent'];
const RESERVED =
  /^(specversion|id|source|type|subject|time|data|datacontenttype|dataschema|partitionkey|sequence|streamtype|streamversion)$/;
const URI_REFERENCE = /^([\w\-.~:/?#[\]@!$&'()*+,;=]|%[\dA-Fa-f]{2})+$/;
/** What CloudEvents forbids in an attribute, and the sign that escapes it. */
const FORBIDDEN = /[\p{Control}\p{Noncharacter_Code_Point}%]/gu;

export function checkCloudEventOptions(relay: string, { source, metadata = [] }: CloudEventOptions): void {
  const refuse = (problem: string): never => {
    throw new UsageError('invalid-option', `The relay "${relay}" ${problem}.`);
  };
  if (typeof source !== 'string' || !URI_REFERENCE.test(source))
    refuse('needs a source that is a URI reference, such as "/billing"');
  const names = new Set<string>();
  for (const key of new Set([...ALWAYS_SENT, ...metadata])) {
    const name = String(key).toLowerCase();
    if (!/^[a-z\d]{1,20}$/.test(name))
      refuse(`cannot send the metadata "${key}": an attribute's name is 1 to 20 letters and digits`);
    if (RESERVED.test(name) || names.has(name))
      refuse(`cannot send the metadata "${key}": the attribute "${name}" is taken`);
    names.add(name);
  }
}

export function toCloudEvent(
  envelope: EventEnvelope,
  options: CloudEventOptions,
  payloads: PayloadCodec,
): CloudEvent {
  const { id, type, streamId, streamType, version, position, recordedAt, metadata } = envelope;
  const extensions = [...ALWAYS_SENT, ...(options.metadata ?? [])]
    .filter((key) => Object.hasOwn(metadata, key) && metadata[key] !== null && metadata[key] !== undefined)
    .map((key): [string, string] => [key.toLowerCase(), attribute(metadata[key])]);
  const fields = sendableFields(envelope.data, options.personal === true);
  return {
    specversion: '1.0',
    id,
    source: options.source,
    type,
    subject: attribute(streamId),
    time: recordedAt.toISOString(),
    datacontenttype: 'application/json',
    partitionkey: attribute(streamId),
    sequence: String(position).padStart(20, '0'),
    streamtype: streamType,
    streamversion: version,
    ...Object.fromEntries(extensions),
    data: payloads.encode(fields, { subject: type, maxBytes: Infinity }).data,
  };
}

function sendableFields(event: object, personal: boolean): object {
  const withheld = marksOf(event.constructor).filter(({ kind }) => kind === 'secret' || !personal);
  return Object.fromEntries(
    Object.entries(event).filter(([key]) => !withheld.some(({ field }) => field === key)),
  );
}

function attribute(value: unknown): string {
  return (typeof value === 'string' ? value : JSON.stringify(value)).replace(FORBIDDEN, encodeURIComponent);
}
