import { AnnalsError, UsageError } from '../annals-error.js';
import { marksOf } from '../serialization/field-marks.js';
import { PayloadEncoder } from '../serialization/payload-encoder.js';
import { copyJson, isPlainObject, type Encoding, type JsonObject } from '../serialization/payload.js';
import type { NewEvent, StreamEvent } from '../store/stored-records.js';

/** The event that a serializer step is working on. */
export type SerializedEvent = Pick<StreamEvent, 'id' | 'type' | 'schemaVersion' | 'streamId' | 'streamType'>;

/** Changes an event's JSON on its way to the store, and changes it back on its way out. */
export interface SerializerStep {
  /** Stored with each row that the step changed, so it must never change. */
  readonly name: string;
  /** Return undefined to leave this event alone. */
  encode(data: JsonObject, event: SerializedEvent): JsonObject | undefined | Promise<JsonObject | undefined>;
  decode(data: JsonObject, event: SerializedEvent): JsonObject | Promise<JsonObject>;
}

/** A row notes in its encoding which steps changed it, and which fields they did not get. */
const STEP = 'step:';
const ASIDE = 'aside:';
const MAX_STEP_BYTES = 16 * 1024 * 1024;

/** Marked fields and their subjects bypass the steps, or a step could move them out of encryption's reach. */
export async function applySteps(
  steps: readonly SerializerStep[],
  row: NewEvent,
  type: object,
): Promise<NewEvent> {
  const marked = marksOf(type).flatMap(({ field, subject }) => (subject ? [field, subject] : [field]));
  const [aside, rest] = divide(copyJson(row.data), marked);
  const notes: Encoding = [];
  let data = rest;
  for (const step of steps) {
    const result = await run(step, row, 'encode', async () => {
      const encoded = await step.encode(copyJson(data), row);
      return encoded === undefined ? undefined : toJson(encoded, marked);
    });
    if (result === undefined) continue;
    data = result;
    notes.push([[], STEP + step.name]);
  }
  if (notes.length === 0) return row;
  for (const field of Object.keys(aside)) notes.push([[], ASIDE + field]);
  return { ...row, data: { ...data, ...aside }, encoding: [...(row.encoding ?? []), ...notes] };
}

export function hasSteps({ encoding }: Pick<StreamEvent, 'encoding'>): boolean {
  return encoding !== null && encoding.some(([path, name]) => path.length === 0 && name.startsWith(STEP));
}

export async function undoSteps<Row extends StreamEvent>(
  steps: readonly SerializerStep[],
  row: Row,
): Promise<Row> {
  const noted = (prefix: string): string[] =>
    (row.encoding ?? []).flatMap(([path, name]) =>
      path.length === 0 && name.startsWith(prefix) ? name.slice(prefix.length) : [],
    );
  const [aside, rest] = divide(row.data, noted(ASIDE));
  let data = rest;
  for (const name of noted(STEP).reverse()) {
    const step = steps.find((candidate) => candidate.name === name);
    if (!step) {
      throw new UsageError(
        'unknown-serializer-step',
        `The event "${row.type}" at position ${row.position} was stored through the step "${name}". ` +
          'List that step in serializerSteps.',
      );
    }
    data = await run(step, row, 'decode', async () => toJson(await step.decode(data, row), []));
  }
  return {
    ...row,
    data: { ...data, ...aside },
    encoding: row.encoding?.filter(([path]) => path.length > 0) ?? null,
  };
}

function divide(data: JsonObject, fields: readonly string[]): [JsonObject, JsonObject] {
  const entries = Object.entries(data);
  return [
    Object.fromEntries(entries.filter(([key]) => fields.includes(key))),
    Object.fromEntries(entries.filter(([key]) => !fields.includes(key))),
  ];
}

function toJson(result: unknown, reserved: readonly string[]): JsonObject {
  if (!isPlainObject(result)) throw new Error('it must return a JSON object');
  const taken = reserved.find((field) => Object.hasOwn(result, field));
  if (taken) throw new Error(`its result has the key ${taken}, which belongs to a marked field`);
  return new PayloadEncoder([], { subject: 'Its result', maxBytes: MAX_STEP_BYTES }).encode(result).data;
}

async function run<T>(
  step: SerializerStep,
  row: { type: string; position?: number },
  action: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const where = row.position === undefined ? '' : ` at position ${row.position}`;
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `The serializer step ${step.name} could not ${action} "${row.type}"${where}: ${reason}`;
    throw new AnnalsError('internal', 'serializer-step-failed', message, { cause });
  }
}
