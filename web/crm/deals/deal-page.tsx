import { CircleX, Pencil, Plus, RotateCcw, Trophy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Card, Loading, Notice } from '../../shared';
import { usePages, useResource } from '../api/reading';
import type { Deal, FollowUp, Pipeline } from '../api/resources';
import { announce, write } from '../api/writing';
import { ContactLine } from '../contacts/contacts-card';
import { NewFollowUp } from '../follow-ups/follow-up-forms';
import { FollowUpList } from '../follow-ups/follow-up-list';
import { money } from '../format/money';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { Listing } from '../parts/listing';
import { CustomerLink, Facts } from '../parts/named';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { useContactsOf } from './deal-fields';
import { EditDeal, LoseDeal, ReopenDeal, winDeal } from './deal-forms';
import { CloseDate, DealBadge } from './deal-state';

/** All about one deal. */
export function DealPage(): ReactNode {
  return <RecordPage<Deal> collection="deals">{(deal) => <Screen deal={deal} />}</RecordPage>;
}

function Screen({ deal }: { deal: Deal }): ReactNode {
  const open = useDialog();
  const { data: pipeline } = useResource<Pipeline>(`pipelines/${deal.pipelineId}`);
  const followUps = usePages<FollowUp>('follow-ups', { dealId: deal.id }, 15_000);
  const isOpen = deal.status === 'open';
  const actions = isOpen ? (
    <>
      <Button icon={Pencil} onClick={() => open(<EditDeal deal={deal} />)}>
        Edit
      </Button>
      <Button icon={CircleX} onClick={() => open(<LoseDeal deal={deal} />)}>
        Mark as lost
      </Button>
      <Button variant="primary" icon={Trophy} onClick={() => winDeal(deal)}>
        Mark as won
      </Button>
    </>
  ) : (
    pipeline && (
      <Button icon={RotateCcw} onClick={() => open(<ReopenDeal deal={deal} pipeline={pipeline} />)}>
        Reopen
      </Button>
    )
  );

  return (
    <Page
      title={deal.title ?? ERASED}
      back={[`/deals?pipeline=${deal.pipelineId}`, 'Deals']}
      badges={<DealBadge deal={deal} />}
      actions={actions}
    >
      {isOpen && pipeline && <Steps deal={deal} pipeline={pipeline} />}
      {deal.status === 'lost' && (
        <Notice tone="neutral">
          <strong>Why it was lost:</strong> {deal.lostReason ?? ERASED}
        </Notice>
      )}
      <div className="columns">
        <div className="stack">
          <Card title="Details">
            <div className="card-body">
              <Facts
                facts={{
                  Value: <span className="amount">{money(deal)}</span>,
                  Customer: <CustomerLink id={deal.customerId} name={deal.customerName} />,
                  'Expected close': <CloseDate deal={deal} />,
                  Pipeline: pipeline?.name,
                }}
              />
            </div>
          </Card>
          <Card
            title="Follow-ups"
            actions={
              isOpen && (
                <Button small icon={Plus} onClick={() => open(<NewFollowUp dealId={deal.id} />)}>
                  New follow-up
                </Button>
              )
            }
          >
            <Listing pages={followUps} empty="No follow-ups yet.">
              {(items) => <FollowUpList followUps={items} />}
            </Listing>
          </Card>
        </div>
        <Card title="Contacts">
          <Contacts deal={deal} />
        </Card>
      </div>
    </Page>
  );
}

function Steps({ deal, pipeline: { stages } }: { deal: Deal; pipeline: Pipeline }): ReactNode {
  const current = stages.findIndex(({ id }) => id === deal.stageId);
  return (
    <div className="steps" role="group" aria-label="Move to a stage">
      {stages.map(({ id, name }, at) => (
        <button
          key={id}
          type="button"
          aria-current={at === current ? 'step' : undefined}
          data-passed={at < current}
          onClick={() => {
            if (at !== current)
              announce(
                write('POST', `deals/${deal.id}/move`, { body: { stageId: id }, seen: deal }),
                `Moved to ${name}`,
              );
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function Contacts({ deal }: { deal: Deal }): ReactNode {
  const contacts = useContactsOf(deal.customerId)?.filter(({ id }) => deal.contactIds.includes(id));
  if (!contacts) return <Loading lines={2} />;
  if (contacts.length === 0) return <p className="card-body muted">No contacts are part of this deal.</p>;
  return (
    <ul className="items">
      {contacts.map((contact) => (
        <li key={contact.id}>
          <ContactLine contact={contact} />
        </li>
      ))}
    </ul>
  );
}
