import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Segments } from '../../shared';
import { usePages } from '../api/reading';
import type { EventQuery } from '../api/types';
import { Listing, Stale } from '../parts/listing';
import { useAddress } from '../shell/address';
import { useKeys } from '../shell/keys';
import { EventTable } from './event-table';
import { merged, useTail } from './tail';

/** The events that match, in the URL's `order`, and with its `live` as they come. */
export function EventList({ query, filters }: { query: EventQuery; filters?: readonly string[] }): ReactNode {
  const [{ order, live }] = useAddress();
  const oldestFirst = order === 'asc';
  const list = usePages('api/events', { ...query, order: oldestFirst ? 'asc' : undefined });
  const tail = useTail(list, query, !!live && !oldestFirst);
  return (
    <>
      <Stale error={tail.error} />
      <Listing
        list={list}
        noun="event"
        filters={filters}
        hint="Events show here once a command has stored them."
        extend={oldestFirst ? undefined : (events) => merged(events, tail.items)}
      >
        {(events) => (
          <EventTable events={events} fresh={new Set(tail.items.map(({ position }) => position))} />
        )}
      </Listing>
    </>
  );
}

/** Chooses an event list's order, and turns its live tail on and off. */
export function ListControls(): ReactNode {
  const [{ order, live }, change] = useAddress();
  const toggle = (): void => change(live ? { live: '' } : { live: 1, order: '', to: '' }, true);
  useKeys({ l: toggle });
  return (
    <>
      <Segments
        label="Order"
        value={order === 'asc' ? 'asc' : ''}
        options={[
          ['', 'Newest'],
          ['asc', 'Oldest'],
        ]}
        onChange={(to) => change({ order: to, live: '' })}
      />
      <Button
        variant={live ? 'primary' : 'plain'}
        icon={live ? Pause : Play}
        aria-pressed={!!live}
        onClick={toggle}
      >
        Live tail
      </Button>
    </>
  );
}
