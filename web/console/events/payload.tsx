import type { ReactNode } from 'react';
import { Badge, Notice } from '../../shared';
import type { EventView } from '../api/types';
import { JsonView } from '../json/json-view';
import { withErased, withheld } from '../json/values';
import { Name } from '../parts/names';
import { paths } from '../shell/paths';

/** Says what is unusual about how an event is read. */
export function EventMarks({ event: { error, upcast, events, abridged } }: { event: EventView }): ReactNode {
  if (error) return <Badge tone="danger">undecodable</Badge>;
  if (events.length === 0 && !abridged) return <Badge>retired</Badge>;
  if (events.length > 1) return <Badge tone="info">split in {events.length}</Badge>;
  return upcast && <Badge tone="info">upcast</Badge>;
}

/** An event's data as the code reads it, or as stored: on request, and when there is nothing else. */
export function Payload({ event, asStored }: { event: EventView; asStored?: boolean }): ReactNode {
  const { events, stored, erased, error, upcast, type } = event;

  // The search sees what is stored, so a decrypted or upcast value would find nothing.
  function findBy(path: string, value: unknown): string | undefined {
    if (!/^[\w$.]+$/.test(path) || value === null || String(value).length > 200) return undefined;
    const kept = path.split('.').reduce<unknown>((within, key) => Object(within)[key], stored);
    return kept === value && !withheld(kept)
      ? paths.events({ payload: `${path}=${String(value)}` })
      : undefined;
  }

  if (asStored || events.length === 0) {
    return (
      <>
        {error && (
          <Notice tone="danger">
            This event cannot be decoded, so it is shown as stored. {error.message}
          </Notice>
        )}
        {!error && events.length === 0 && (
          <Notice>This event is retired: the code reads it as nothing.</Notice>
        )}
        <JsonView label="the stored data" value={stored} findBy={findBy} />
      </>
    );
  }
  return events.map((read) => (
    <div key={read.id}>
      {upcast && (read.type !== type || events.length > 1) && (
        <h3 className="read-as">
          Read as <Name>{read.type}</Name>
        </h3>
      )}
      <JsonView label="the data" value={withErased(read.data, erased)} findBy={findBy} />
    </div>
  ));
}
