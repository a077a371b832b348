import { Plus } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Button, count, Loaded } from '../../shared';
import { useResource } from '../api/reading';
import type { Board, BoardStage, Deal, Pipeline } from '../api/resources';
import { NewDeal } from '../deals/deal-forms';
import { money } from '../format/money';
import { useDialog } from '../forms/dialogs';
import { useCarrying, type Carrying } from './carrying';
import { DealCard } from './deal-card';

/** A pipeline's open deals, in a column for each stage. */
export function DealBoard({ pipeline }: { pipeline: Pipeline }): ReactNode {
  const board = useResource<Board>(`pipelines/${pipeline.id}/board`, { limit: 30 });
  const carrying = useCarrying(board.data?.stages ?? []);
  const deals = board.data?.stages.flatMap((stage) => stage.deals) ?? [];
  return (
    <Loaded query={board}>
      {({ stages }) => (
        <>
          <p id="board-help" className="board-help muted small">
            Drag a deal to another stage. With the keyboard, go to its handle, choose a stage with{' '}
            <kbd>←</kbd> <kbd>→</kbd> and press <kbd>Enter</kbd>.
          </p>
          <div className="board">
            {stages.map((stage) => (
              <Column
                key={stage.id}
                {...{ pipeline, stage, carrying }}
                deals={deals.filter((deal) => carrying.stageOf(deal) === stage.id)}
              />
            ))}
          </div>

          <p className="visually-hidden" aria-live="assertive">
            {carrying.said}
          </p>
        </>
      )}
    </Loaded>
  );
}

interface ColumnProps {
  pipeline: Pipeline;
  stage: BoardStage;
  deals: Deal[];
  carrying: Carrying;
}

function Column({ pipeline, stage, deals, carrying }: ColumnProps): ReactNode {
  const open = useDialog();
  const { held, hold, move } = carrying;
  const isTarget = held?.over === stage.id && held.deal.stageId !== stage.id;
  const header = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isTarget && document.activeElement?.matches('.handle'))
      header.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [isTarget]);

  return (
    <section
      className="stage"
      aria-label={stage.name}
      data-target={isTarget}
      onDragEnter={(event) => held && event.preventDefault()}
      onDragOver={(event) => {
        if (!held) return;
        event.preventDefault();
        if (held.over !== stage.id) hold(held.deal, stage.id);
      }}
      onDrop={(event) => {
        event.preventDefault();
        if (held) move(held.deal, stage.id);
      }}
    >
      <header ref={header}>
        <h2>{stage.name}</h2>
        <Badge>{count(stage.count)}</Badge>
        <Button
          variant="quiet"
          small
          icon={Plus}
          aria-label={`Add a deal to ${stage.name}`}
          onClick={() => open(<NewDeal pipelines={[pipeline]} stageId={stage.id} />)}
        />
      </header>
      <p className="byline">
        {stage.count === 0
          ? 'No open deals'
          : stage.totals.map((total) => <span key={total.currency}>{money(total)}</span>)}
      </p>
      <ul>
        {deals.map((deal) => (
          <DealCard key={deal.id} deal={deal} stages={pipeline.stages} carrying={carrying} />
        ))}
      </ul>
      {stage.next && (
        <Link
          className="button small quiet"
          to={`?view=list&pipeline=${pipeline.id}&stage=${stage.id}&status=open`}
        >
          See all {count(stage.count)}
        </Link>
      )}
    </section>
  );
}
