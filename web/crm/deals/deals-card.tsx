import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, Card } from '../../shared';
import { usePages } from '../api/reading';
import type { Deal } from '../api/resources';
import { money } from '../format/money';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Listing } from '../parts/listing';
import { usePipelines } from '../pipelines/pipeline-choice';
import { NewPipeline } from '../pipelines/pipeline-forms';
import { NewDeal, useLastCurrency } from './deal-forms';
import { DealBadge } from './deal-state';

/** One customer's deals, open and closed. */
export function DealsCard({ customerId, canEdit }: { customerId: string; canEdit: boolean }): ReactNode {
  const open = useDialog();
  const deals = usePages<Deal>('deals', { customerId, limit: 10 });
  const { data: pipelines } = usePipelines();
  useLastCurrency();
  const add = pipelines?.length ? (
    <Button small icon={Plus} onClick={() => open(<NewDeal pipelines={pipelines} customerId={customerId} />)}>
      New deal
    </Button>
  ) : (
    <Button small onClick={() => open(<NewPipeline />)}>
      Set up a pipeline
    </Button>
  );
  return (
    <Card title="Deals" actions={canEdit && pipelines && add}>
      <Listing pages={deals} empty="No deals yet.">
        {(items) => (
          <ul className="items">
            {items.map((deal) => (
              <li key={deal.id}>
                <div className="row grow">
                  <Link className="title" to={`/deals/${deal.id}`}>
                    {deal.title ?? ERASED}
                  </Link>
                  <DealBadge deal={deal} />
                </div>
                <span className="amount">{money(deal)}</span>
              </li>
            ))}
          </ul>
        )}
      </Listing>
    </Card>
  );
}
