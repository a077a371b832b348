import type { ReactNode } from 'react';
import { count, Loaded, plural } from '../../shared';
import { useResource } from '../api/reading';
import type { Board, Pipeline, Report, Total } from '../api/resources';
import { money, sumByCurrency } from '../format/money';
import { percent } from '../format/words';

/** A pipeline in four figures. */
export function Figures({ pipeline }: { pipeline: Pipeline }): ReactNode {
  const report = useResource<Report>(`pipelines/${pipeline.id}/report`);
  const { data: board } = useResource<Board>(`pipelines/${pipeline.id}/board`, { limit: 1 });
  const openTotals = board?.stages.flatMap(({ totals }) => totals) ?? [];
  return (
    <Loaded query={report}>
      {({ deals, open, won, lost, winRate, wonTotals }) => (
        <dl className="figures">
          <Figure
            label="Open deals"
            value={count(open)}
            note={`of ${plural(deals, 'deal')} in ${pipeline.name}`}
          />
          <Figure label="Open value" {...amounts(openTotals)} />
          <Figure label="Won value" {...amounts(wonTotals)} />
          <Figure
            label="Win rate"
            value={winRate === null ? '—' : percent(winRate)}
            note={`${count(won)} won, ${count(lost)} lost`}
          />
        </dl>
      )}
    </Loaded>
  );
}

function amounts(totals: Total[]): { value: string; note: string } {
  const [largest = '—', ...others] = sumByCurrency(totals).map(money);
  return { value: largest, note: others.map((amount) => `+ ${amount}`).join(' ') };
}

function Figure({ label, value, note }: { label: string; value: string; note: string }): ReactNode {
  return (
    <div className="card">
      <dt>{label}</dt>
      <dd>
        <strong>{value}</strong>
        <span className="muted small">{note}</span>
      </dd>
    </div>
  );
}
