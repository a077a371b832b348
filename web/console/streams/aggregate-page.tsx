import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Button, count, Loaded, Loading, Notice } from '../../shared';
import { useRead } from '../api/reading';
import type { StateView, StreamView } from '../api/types';
import { Time } from '../format/time';
import { Name } from '../parts/names';
import { useAddress } from '../shell/address';
import { useKeys } from '../shell/keys';
import { paths } from '../shell/paths';
import { Step } from './step';
import { StreamFrame } from './stream-frame';

// Versions are read in fixed blocks, so that most steps need no request.
const BLOCK = 50;

/** One aggregate, stepped through its versions. */
export function AggregatePage(): ReactNode {
  return (
    <StreamFrame view="aggregate">{(stream) => <Versions key={stream.streamId} {...stream} />}</StreamFrame>
  );
}

function Versions({ streamId, version: last }: StreamView): ReactNode {
  const [address, change] = useAddress();
  const within = (wanted: number): number => Math.max(1, Math.min(last, wanted));
  const parse = (text?: string | null): number => within(Number.parseInt(text ?? '') || last);
  const version = parse(address.version);
  const from = version - ((version - 1) % BLOCK);
  const states = useRead('api/states', { streamId, from, to: within(from + BLOCK - 1) }, { keep: true });

  const go = (to: number): void => change({ version: within(to) }, true);
  // From the address itself, which is ahead of the last render when keys come quickly.
  const step = (by: number) => () => go(parse(new URLSearchParams(location.search).get('version')) + by);
  useKeys({ '[': step(-1), ']': step(1) });

  return (
    <>
      <div className="card stepper">
        <Button
          small
          icon={ChevronLeft}
          aria-label="Previous version"
          busy={version === 1}
          onClick={step(-1)}
        />
        <Button
          small
          icon={ChevronRight}
          aria-label="Next version"
          busy={version === last}
          onClick={step(1)}
        />
        <Slider version={version} last={last} onChange={go} />
      </div>
      <Loaded query={states}>
        {({ items, before, error }) => {
          const at = items.findIndex((item) => item.version === version);
          const erased = items.flatMap(({ event }) => event.erased);
          return (
            <div className="versions">
              <VersionList {...{ streamId, items, version, last }} />
              {at >= 0 ? (
                <Step step={items[at]} before={items[at - 1]?.state ?? before ?? {}} erased={erased} />
              ) : error && !states.isPlaceholderData ? (
                <Notice tone="danger" actions={<Link to={paths.stream(streamId)}>See the events</Link>}>
                  The replay cannot get past version {error.version}. {error.message}
                </Notice>
              ) : (
                <Loading />
              )}
            </div>
          );
        }}
      </Loaded>
    </>
  );
}

/** It reports a version once the thumb has rested: each may cost a replay, and browsers limit changes of the URL. */
function Slider({
  version,
  last,
  onChange,
}: {
  version: number;
  last: number;
  onChange: (to: number) => void;
}): ReactNode {
  const [held, hold] = useState<number>();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);
  if (held === version) hold(undefined);
  return (
    <>
      <input
        type="range"
        aria-label="Version"
        min={1}
        max={last}
        value={held ?? version}
        onChange={({ target: { valueAsNumber } }) => {
          hold(valueAsNumber);
          clearTimeout(timer.current);
          timer.current = window.setTimeout(onChange, 80, valueAsNumber);
        }}
      />
      <output>
        Version <strong>{count(held ?? version)}</strong> of {count(last)}
      </output>
    </>
  );
}

interface VersionListProps {
  streamId: string;
  items: StateView[];
  version: number;
  last: number;
}

function VersionList({ streamId, items, version, last }: VersionListProps): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const box = list.current!;
    const row = box.querySelector<HTMLElement>('[aria-current]');
    if (row) box.scrollTop = row.offsetTop - (box.clientHeight - row.offsetHeight) / 2;
  }, [version, items]);
  const beyond = (to: number, text: string): ReactNode =>
    to >= 1 &&
    to <= last && (
      <li>
        <Link replace className="muted" to={paths.aggregate(streamId, to)}>
          {text}
        </Link>
      </li>
    );
  return (
    <ol ref={list} className="card version-list" aria-label="Versions">
      {beyond(items[0]?.version - 1, 'Earlier…')}
      {items.map(({ version: at, event }) => (
        <li key={at}>
          <Link
            replace
            className="row-link"
            to={paths.aggregate(streamId, at)}
            aria-current={at === version || undefined}
          >
            <b>{at}</b>
            <span className="clipped">
              <Name>{event.type}</Name>
            </span>
            <Time at={event.recordedAt} />
          </Link>
        </li>
      ))}
      {beyond((items.at(-1)?.version ?? last) + 1, 'Later…')}
    </ol>
  );
}
