import { Handshake } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Empty, Segments, type Column } from '../../shared';
import { usePages } from '../api/reading';
import type { Deal, Pipeline } from '../api/resources';
import { money } from '../format/money';
import { ERASED } from '../format/words';
import { ListedTable } from '../parts/listed-table';
import { CustomerLink } from '../parts/named';
import { Search, useParam } from '../shell/url-state';
import { CloseDate, DealBadge } from './deal-state';

const COLUMNS: Column<Deal>[] = [
  {
    title: 'Deal',
    sort: 'title',
    cell: ({ id, title, customerName }) => (
      <>
        <Link className="title" to={`/deals/${id}`}>
          {title ?? ERASED}
        </Link>
        <p className="muted small narrow-only">{customerName}</p>
      </>
    ),
  },
  {
    title: 'Customer',
    wideOnly: true,
    cell: (deal) => <CustomerLink id={deal.customerId} name={deal.customerName} />,
  },
  { title: 'Stage', cell: (deal) => <DealBadge deal={deal} /> },
  {
    title: 'Expected close',
    sort: 'expectedCloseDate',
    wideOnly: true,
    cell: (deal) => <CloseDate deal={deal} />,
  },
  { title: 'Value', sort: 'value', numeric: true, cell: money },
];

/** Finds a pipeline's deals, the closed ones too. */
export function DealList({ pipeline }: { pipeline: Pipeline }): ReactNode {
  const [q] = useParam('q');
  const [sort, setSort] = useParam('sort', '-createdAt');
  const [status, setStatus] = useParam('status');
  const [stage, setStage] = useParam('stage');
  const stageId = pipeline.stages.find(({ id }) => id === stage)?.id ?? '';
  const deals = usePages<Deal>('deals', { pipelineId: pipeline.id, stageId, q, sort, status });
  return (
    <>
      <div className="row">
        <Search label="Search deals" />
        <Segments
          label="Status"
          value={status}
          onChange={setStatus}
          options={[
            ['', 'All'],
            ['open', 'Open'],
            ['won', 'Won'],
            ['lost', 'Lost'],
          ]}
        />
        <select
          className="input"
          aria-label="Stage"
          value={stageId}
          onChange={({ target }) => setStage(target.value)}
        >
          <option value="">All stages</option>
          {pipeline.stages.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <ListedTable
        label="Deals"
        columns={COLUMNS}
        sort={sort}
        onSort={setSort}
        pages={deals}
        q={q}
        empty={<Empty icon={Handshake} title="No deals here" />}
      />
    </>
  );
}
