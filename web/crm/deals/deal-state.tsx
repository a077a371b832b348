import type { ReactNode } from 'react';
import { Badge } from '../../shared';
import type { Deal } from '../api/resources';
import { day, today } from '../format/time';
import { None } from '../parts/named';
import { usePipelines } from '../pipelines/pipeline-choice';

/** Where a deal stands: won, lost, or its stage. */
export function DealBadge({ deal: { status, stageId } }: { deal: Deal }): ReactNode {
  const stage = usePipelines()
    .data?.flatMap(({ stages }) => stages)
    .find(({ id }) => id === stageId);
  if (status === 'won') return <Badge tone="success">Won</Badge>;
  if (status === 'lost') return <Badge tone="danger">Lost</Badge>;
  return <Badge tone="info">{stage?.name ?? 'Open'}</Badge>;
}

/** When a deal is expected to close, with a warning if that day has passed. */
export function CloseDate({ deal: { expectedCloseDate: date, status } }: { deal: Deal }): ReactNode {
  if (!date) return <None />;
  const isLate = status === 'open' && date < today();
  return (
    <time dateTime={date} className={isLate ? 'late' : undefined}>
      {day(date)}
      {isLate && ' (late)'}
    </time>
  );
}
