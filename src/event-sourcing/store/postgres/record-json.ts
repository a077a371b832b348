import type { NewEvent, StoredCommand } from '../stored-records.js';

// By hand, because `JSON.stringify` takes several times as long over a record that holds a date.

const json = JSON.stringify;
let last = { time: NaN, text: '' };

/** Records that are written together mostly have the same time. */
function timeJson(date: Date): string {
  if (date.getTime() !== last.time) last = { time: date.getTime(), text: json(date) };
  return last.text;
}

function sharedFields({ id, recordedAt, data, encoding, metadata }: NewEvent | StoredCommand): string {
  const payload = `"data":${json(data)},"metadata":${json(metadata)}`;
  return `"id":${json(id)},"time":${timeJson(recordedAt)},${payload}${encoding ? `,"encoding":${json(encoding)}` : ''}`;
}

export function eventJson(event: NewEvent): string {
  const stream = `"stream":${json(event.streamId)},"kind":${json(event.streamType)},"version":${event.version}`;
  const type = `"type":${json(event.type)},"schema":${event.schemaVersion}`;
  return `{${sharedFields(event)},${stream},${type},"command":${json(event.commandId)}}`;
}

export function commandJson(command: StoredCommand): string {
  return `{${sharedFields(command)},"name":${json(command.name)}}`;
}
