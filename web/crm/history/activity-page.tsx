import { Activity } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from '../../shared';
import { usePages } from '../api/reading';
import type { ActivityItem } from '../api/resources';
import { When } from '../format/time';
import { Listing } from '../parts/listing';
import { CustomerLink } from '../parts/named';
import { Page } from '../shell/page';
import { useMe } from '../shell/session';
import { EventLine } from './event-line';

/** What has been happening to all customers. */
export function ActivityPage(): ReactNode {
  return (
    <Page title="Activity" subtitle="What has been happening to your customers, newest first.">
      <div className="card">
        <ActivityFeed limit={40} />
      </div>
    </Page>
  );
}

/** The feed. It is filled in the background, so it is read again every few seconds. */
export function ActivityFeed({ limit }: { limit: number }): ReactNode {
  const me = useMe();
  const feed = usePages<ActivityItem>('activity', { limit }, 3000);
  return (
    <Listing pages={feed} empty={<Empty icon={Activity} title="Nothing has happened yet" />}>
      {(items) => (
        <ol className="events">
          {items.map(({ eventId, type, summary, customerId, customerName, recordedAt, userId }) => (
            <EventLine key={eventId} type={type}>
              <p>
                {summary}: <CustomerLink id={customerId} name={customerName} />
              </p>
              <p className="byline">
                {userId === me.id && <span>You</span>}
                <When time={recordedAt} />
              </p>
            </EventLine>
          ))}
        </ol>
      )}
    </Listing>
  );
}
