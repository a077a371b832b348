import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Button } from '../../shared';
import { useResource } from '../api/reading';
import type { Deal, FollowUp } from '../api/resources';
import { announce, write } from '../api/writing';
import { When } from '../format/time';
import { capitalized, ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Menu } from '../parts/menu';
import { EditFollowUp } from './follow-up-forms';

const TONES = { overdue: 'danger', done: 'success', cancelled: 'neutral' } as const;

/** Follow-ups to tick off, each with a link to its deal if asked for. */
export function FollowUpList({
  followUps,
  withDeals,
}: {
  followUps: FollowUp[];
  withDeals?: boolean;
}): ReactNode {
  return (
    <ul className="items">
      {followUps.map((followUp) => (
        <Line key={followUp.id} followUp={followUp} withDeal={withDeals} />
      ))}
    </ul>
  );
}

function Line({ followUp, withDeal }: { followUp: FollowUp; withDeal?: boolean }): ReactNode {
  const open = useDialog();
  const { id, dealId, status, dueAt } = followUp;
  const { data: deal } = useResource<Deal>(withDeal ? `deals/${dealId}` : undefined);
  const text = followUp.text ?? ERASED;
  const post = (verb: string, done: string): void =>
    announce(write('POST', `follow-ups/${id}/${verb}`, { seen: followUp }), done);
  return (
    <li>
      <div className="grow">
        <p>
          {text} {status !== 'pending' && <Badge tone={TONES[status]}>{capitalized(status)}</Badge>}
        </p>
        <p className="byline">
          <span>
            Due <When time={dueAt} />
          </span>
          {deal && (
            <Link to={`/deals/${dealId}`}>
              {deal.title ?? ERASED}, {deal.customerName ?? ERASED}
            </Link>
          )}
        </p>
      </div>
      {(status === 'pending' || status === 'overdue') && (
        <>
          <Button
            small
            icon={Check}
            aria-label={`Done: ${text}`}
            onClick={() => post('complete', 'Follow-up done')}
          >
            Done
          </Button>
          <Menu
            label={`Actions for ${text}`}
            items={[
              ['Edit', () => open(<EditFollowUp followUp={followUp} />)],
              ['Cancel follow-up', () => post('cancel', 'Follow-up cancelled'), 'danger'],
            ]}
          />
        </>
      )}
    </li>
  );
}
