import { ZoomOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../shared';
import { useRead } from '../api/reading';
import type { EventQuery } from '../api/types';
import { RangeChart } from '../chart/range-chart';
import { useAddress } from '../shell/address';

const RECENT: [text: string, hours: number][] = [
  ['1 h', 1],
  ['24 h', 24],
  ['7 d', 168],
  ['30 d', 720],
];

/** The matching events over time. What is chosen in it becomes the URL's `from` and `to`. */
export function EventsChart({ query }: { query: EventQuery }): ReactNode {
  const [{ live }, change] = useAddress();
  const histogram = useRead(
    'api/histogram',
    { ...query, buckets: 120 },
    { every: !!live && 5000, keep: true },
  );
  const { data, error, isPlaceholderData } = histogram;
  const iso = (ms: number): string => new Date(ms).toISOString();
  return (
    <div className="chart-frame" aria-busy={isPlaceholderData || histogram.isPending}>
      <div className="row ranges" role="group" aria-label="Time range">
        {RECENT.map(([text, hours]) => (
          <Button
            key={text}
            variant="quiet"
            small
            onClick={() => change({ from: iso(Date.now() - hours * 3_600_000), to: '' })}
          >
            {text}
          </Button>
        ))}
        <Button
          variant="quiet"
          small
          icon={ZoomOut}
          disabled={!query.from && !query.to}
          onClick={() => change({ from: '', to: '' })}
        >
          All time
        </Button>
      </div>
      {data?.buckets.length ? (
        <RangeChart
          start={Date.parse(data.buckets[0].from)}
          step={data.bucketMs}
          counts={data.buckets.map(({ count }) => count)}
          estimated={data.estimated}
          onRange={(from, to) => change({ from: iso(from), to: iso(to), live: '' })}
        />
      ) : (
        <p className="chart-gap muted">
          {error ? `There is no chart. ${error.message}` : data ? 'Nothing to chart' : 'Counting…'}
        </p>
      )}
    </div>
  );
}
