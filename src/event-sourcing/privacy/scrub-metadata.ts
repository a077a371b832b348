import type { Metadata } from '../metadata/metadata.js';
import { FILTERED } from '../serialization/field-marks.js';
import type { Json } from '../serialization/payload.js';

/** Shorter text turns up anywhere by chance, so it counts only as a whole value. */
const MIN_PART = 4;
const IDS = new Set(['requestId', 'userId', 'correlationId', 'causationId', 'traceparent']);

/** Metadata is stored in clear for good, so text in it that repeats one of these values is filtered. */
export function metadataScrubber(values: readonly Json[]): (metadata: Metadata) => Metadata {
  const banned = [...new Set(values.flatMap(textsIn).map(simplify))].filter((text) => text !== '');
  const repeats = (text: string): boolean =>
    banned.some((value) => (value.length < MIN_PART ? text === value : text.includes(value)));
  const scrub = (value: Json): Json => {
    if (typeof value === 'string') return repeats(simplify(value)) ? FILTERED : value;
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(scrub);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, scrub(inner)]));
  };
  const done = new Map<Metadata, Metadata>();
  return (metadata) => {
    const scrubbed =
      done.get(metadata) ??
      Object.fromEntries(
        Object.entries(metadata).map(([key, value]) => [key, IDS.has(key) ? value : scrub(value as Json)]),
      );
    done.set(metadata, scrubbed);
    return scrubbed;
  };
}

function textsIn(value: Json): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** Without case, and without the ways in which an address spells spaces and other signs. */
function simplify(text: string): string {
  return text
    .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/[\s+_-]+/g, ' ')
    .trim()
    .toLowerCase();
}
