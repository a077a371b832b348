import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Segments } from '../../shared';
import { DealBoard } from '../board/deal-board';
import { useDialog } from '../forms/dialogs';
import { PipelineSelect, useChosenPipeline, WithPipeline } from '../pipelines/pipeline-choice';
import { Page } from '../shell/page';
import { useParam } from '../shell/url-state';
import { NewDeal, useLastCurrency } from './deal-forms';
import { DealList } from './deal-list';

/** A pipeline's deals, as a board or as a list. */
export function DealsPage(): ReactNode {
  const open = useDialog();
  const [view, setView] = useParam('view', 'board');
  const chosen = useChosenPipeline();
  useLastCurrency();
  return (
    <Page
      title="Deals"
      actions={
        chosen && (
          <>
            <PipelineSelect />
            <Segments
              label="View"
              value={view}
              onChange={setView}
              options={[
                ['board', 'Board'],
                ['list', 'List'],
              ]}
            />
            <Button variant="primary" icon={Plus} onClick={() => open(<NewDeal pipelines={[chosen]} />)}>
              New deal
            </Button>
          </>
        )
      }
    >
      <WithPipeline>
        {(pipeline) =>
          view === 'list' ? (
            <DealList pipeline={pipeline} />
          ) : (
            <DealBoard key={pipeline.id} pipeline={pipeline} />
          )
        }
      </WithPipeline>
    </Page>
  );
}
