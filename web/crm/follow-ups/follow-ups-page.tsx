import type { ReactNode } from 'react';
import { Card, Segments } from '../../shared';
import { usePages } from '../api/reading';
import type { FollowUp } from '../api/resources';
import { Listing } from '../parts/listing';
import { Page } from '../shell/page';
import { useParam } from '../shell/url-state';
import { FollowUpList } from './follow-up-list';

const WORDS: Record<FollowUp['status'], [title: string, empty: string]> = {
  overdue: ['Overdue follow-ups', 'Nothing is overdue.'],
  pending: ['Upcoming follow-ups', 'Nothing is planned. Add a follow-up on a deal’s page.'],
  done: ['Done', 'No follow-up has been done yet.'],
  cancelled: ['Cancelled', 'No follow-up has been cancelled.'],
};

/** The follow-ups of all deals. */
export function FollowUpsPage(): ReactNode {
  const [show, setShow] = useParam('show', 'open');
  const statuses = show === 'open' ? (['overdue', 'pending'] as const) : (['done', 'cancelled'] as const);
  return (
    <Page
      title="Follow-ups"
      actions={
        <Segments
          label="Show"
          value={show}
          onChange={setShow}
          options={[
            ['open', 'To do'],
            ['closed', 'Closed'],
          ]}
        />
      }
    >
      {statuses.map((status) => (
        <FollowUpsCard key={status} status={status} limit={20} />
      ))}
    </Page>
  );
}

/** The follow-ups in one state, the earliest first. */
export function FollowUpsCard({ status, limit }: { status: FollowUp['status']; limit: number }): ReactNode {
  const followUps = usePages<FollowUp>('follow-ups', { status, limit }, 15_000);
  const [title, empty] = WORDS[status];
  return (
    <Card title={title}>
      <Listing pages={followUps} empty={empty}>
        {(items) => <FollowUpList followUps={items} withDeals />}
      </Listing>
    </Card>
  );
}
