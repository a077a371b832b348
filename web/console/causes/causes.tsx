import { Circle, Radio, Send } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, Card, Loaded, Notice, type Tone } from '../../shared';
import { useRead } from '../api/reading';
import type { CauseNode } from '../api/types';
import { short } from '../format/ids';
import { duration } from '../format/duration';
import { Dot, Name } from '../parts/names';
import { withQuery } from '../shell/address';
import { paths } from '../shell/paths';
import { place, type Placed } from './layout';

const [WIDTH, HEIGHT, ACROSS, DOWN] = [224, 48, 260, 58];
const ICONS = { command: Send, event: Circle, subscriber: Radio };
const TONES: Record<string, Tone> = { handled: 'success', waiting: 'warning', failed: 'danger' };

/** The tree around an event, drawn from left to right. `current` is the node to highlight. */
export function Causes({ eventId, current }: { eventId: string; current: string }): ReactNode {
  const tree = useRead(
    'api/events/:id/causes',
    { id: eventId },
    {
      every: (data) => (data?.nodes.some(({ state }) => state && state !== 'handled') ? 3000 : 30_000),
    },
  );
  return (
    <Card title="Causes and effects">
      <Loaded query={tree}>
        {({ nodes, truncated }) => (
          <>
            {truncated && (
              <Notice>The tree is larger than this. Open an event at its edge to see more.</Notice>
            )}
            <Drawing cells={place(nodes)} current={current} />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function Drawing({ cells, current }: { cells: Placed<CauseNode>[]; current: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = frame.current!;
    const node = box.querySelector('[aria-current]')?.parentElement;
    if (node)
      box.scrollTo(node.offsetLeft + WIDTH / 2 - box.clientWidth / 2, node.offsetTop - box.clientHeight / 2);
  }, [current]);

  const width = Math.max(0, ...cells.map(({ column }) => column)) * ACROSS + WIDTH;
  const height = Math.max(0, ...cells.map(({ row }) => row)) * DOWN + HEIGHT;
  const lineage = new Set<Placed<CauseNode>>();
  for (let cell = cells.find(({ node }) => node.id === current); cell; cell = cell.parent) lineage.add(cell);
  const began = cells[0]?.node.recordedAt;

  return (
    <div className="tree" ref={frame}>
      <div style={{ width, height }}>
        <svg width={width} height={height} aria-hidden>
          {cells.map(
            (cell) =>
              cell.parent && (
                <path
                  key={cell.node.id}
                  className={lineage.has(cell) ? 'lineage' : undefined}
                  d={edge(cell.parent, cell)}
                />
              ),
          )}
        </svg>
        <ol>
          {cells.map(({ node, column, row }) => (
            <li
              key={node.id}
              aria-level={column + 1}
              style={{ left: column * ACROSS, top: row * DOWN, width: WIDTH, height: HEIGHT }}
            >
              <Node node={node} current={node.id === current} began={began} />
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

function edge(from: Placed<CauseNode>, to: Placed<CauseNode>): string {
  const [x, y, end] = [from.column * ACROSS + WIDTH, from.row * DOWN + HEIGHT / 2, to.column * ACROSS - 3];
  const drop = (to.row - from.row) * DOWN;
  const bend = drop > 0 ? `h6 q8 0 8 8 v${drop - 16} q0 8 8 8` : '';
  return `M${x} ${y} ${bend} H${end} m-4 -4 l4 4 l-4 4`;
}

function Node({
  node,
  current,
  began,
}: {
  node: CauseNode;
  current: boolean;
  began?: string | null;
}): ReactNode {
  const { kind, id, name, event, state, recordedAt } = node;
  const Icon = ICONS[kind];
  const to = {
    event: paths.event(event?.position ?? id),
    command: paths.command(id),
    subscriber: withQuery('/subscriptions', { name }),
  };
  const later = began && recordedAt ? Date.parse(recordedAt) - Date.parse(began) : 0;
  return (
    <Link className={`node ${kind}`} to={to[kind]} aria-current={current || undefined}>
      <span className="clipped">
        {event ? <Dot of={event.streamType} /> : <Icon aria-hidden />}
        <Name>{name}</Name>
      </span>
      <small className="muted">
        <span className="clipped">
          {event ? `${event.streamType.split('.').at(-1)} ${short(event.streamId)} v${event.version}` : kind}
        </span>
        {state ? (
          <Badge tone={TONES[state]}>{state}</Badge>
        ) : (
          kind === 'command' && later > 0 && <span>+{duration(later)}</span>
        )}
      </small>
    </Link>
  );
}
