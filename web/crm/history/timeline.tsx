import type { ReactNode } from 'react';
import { Card } from '../../shared';
import { usePages } from '../api/reading';
import type { TimelineEntry } from '../api/resources';
import { When } from '../format/time';
import { Listing } from '../parts/listing';
import { EventLine } from './event-line';

/** Who changed what about a customer, newest first. What came after `until` is set apart. */
export function Timeline({ customerId, until }: { customerId: string; until?: string }): ReactNode {
  const entries = usePages<TimelineEntry>(`customers/${customerId}/timeline`, { limit: 15 });
  return (
    <Card title="Timeline">
      <Listing pages={entries} empty="Nothing has happened yet.">
        {(items) => (
          <ol className="events">
            {items.map(({ eventId, type, summary, actor, recordedAt }) => {
              const isLater = until !== undefined && recordedAt > until;
              return (
                <EventLine key={eventId} type={type} faded={isLater}>
                  <p>{summary}</p>
                  <p className="byline">
                    <span>{actor ? (actor.name ?? 'Someone') : 'System'}</span>
                    <When time={recordedAt} />
                    {isLater && <span>after the chosen day</span>}
                  </p>
                </EventLine>
              );
            })}
          </ol>
        )}
      </Listing>
    </Card>
  );
}
