import { Plus, Sprout } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, Card, Empty } from '../../shared';
import { useResource } from '../api/reading';
import type { Customer, Paged } from '../api/resources';
import { NewCustomer } from '../customers/customer-forms';
import { FollowUpsCard } from '../follow-ups/follow-ups-page';
import { useDialog } from '../forms/dialogs';
import { ActivityFeed } from '../history/activity-page';
import { PipelineSelect, WithPipeline } from '../pipelines/pipeline-choice';
import { Figures } from '../reports/figures';
import { Page } from '../shell/page';

/** Where the day starts: how selling goes, what is due, and what just happened. */
export function OverviewPage(): ReactNode {
  const isNew = useResource<Paged<Customer>>('customers', { limit: 1 }).data?.items.length === 0;
  return (
    <Page title="Overview" actions={<PipelineSelect />}>
      {isNew ? (
        <Welcome />
      ) : (
        <>
          <WithPipeline>{(pipeline) => <Figures pipeline={pipeline} />}</WithPipeline>
          <div className="columns">
            <div className="stack">
              <FollowUpsCard status="overdue" limit={4} />
              <FollowUpsCard status="pending" limit={4} />
            </div>
            <Card title="Latest activity">
              <ActivityFeed limit={8} />
            </Card>
          </div>
        </>
      )}
    </Page>
  );
}

function Welcome(): ReactNode {
  const open = useDialog();
  return (
    <div className="card">
      <Empty
        icon={Sprout}
        title="Welcome to Annals"
        action={
          <div className="row">
            <Button variant="primary" icon={Plus} onClick={() => open(<NewCustomer />)}>
              New customer
            </Button>
            <Link className="button" to="/customers/import">
              Import a file
            </Link>
          </div>
        }
      >
        Start with a customer. Contacts, notes and deals follow from there, and every change is kept in its
        timeline.
      </Empty>
    </div>
  );
}
