import { RefreshCw, Square, Table2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, count, Empty, Loaded, Notice, plural, type Tone } from '../../shared';
import { useRead } from '../api/reading';
import type { ProjectionView } from '../api/types';
import { duration } from '../format/duration';
import { Action } from '../parts/action';
import { Stale } from '../parts/listing';
import { Page } from '../shell/page';
import { Unit } from './unit';

const MODES: Record<ProjectionView['state'], [Tone, string]> = {
  inline: ['success', 'inline'],
  following: ['info', 'following'],
  'not-built': ['warning', 'not built'],
};

/** Each projection's version, mode and lag, and its rebuild as it runs. */
export function ProjectionsPage(): ReactNode {
  const status = useRead(
    'api/projections',
    {},
    { every: (data) => (data?.items.some(({ busy }) => busy) ? 500 : 2000) },
  );
  return (
    <Page title="Projections">
      <Stale error={status.data ? status.error : null} />
      <Loaded query={status}>
        {({ items }) => (
          <div className="card units">
            {items.map((projection) => (
              <Projection key={projection.name} {...projection} />
            ))}
            {items.length === 0 && (
              <Empty icon={Table2} title="No projections">
                A provider with @Projection shows here.
              </Empty>
            )}
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Projection(projection: ProjectionView): ReactNode {
  const { name, state, codeVersion, live, archive, shadow, outdated, lag, busy, progress, error, drift } =
    projection;
  const [tone, mode] = MODES[state];
  return (
    <Unit
      name={name}
      marks={
        <>
          {outdated && <Badge tone="warning">the code has version {codeVersion}</Badge>}
          {codeVersion === null && <Badge>not in this code</Badge>}
          {busy && <Badge tone="info">rebuilding</Badge>}
        </>
      }
      facts={{
        Mode: <Badge tone={tone}>{mode}</Badge>,
        Version: live?.version ?? 'none',
        Lag: live ? count(lag) : 'not built',
        Archive: archive ? `version ${archive.version}` : <span className="muted">none</span>,
      }}
      actions={<Controls {...projection} />}
    >
      {busy && <Progress progress={progress} />}
      {!busy && shadow && (
        <Notice>
          A rebuild to version {shadow.version} stopped at the stage “{shadow.stage}”, at position{' '}
          {count(shadow.position)}.
        </Notice>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
      {drift.length > 0 && (
        <Notice tone="warning">The tables differ from their entities: {drift.join('; ')}</Notice>
      )}
    </Unit>
  );
}

function Controls({ name, codeVersion, busy, shadow, archive }: ProjectionView): ReactNode {
  const target = { body: { name }, object: name };
  const idle = !busy && codeVersion !== null;
  return (
    <>
      {idle && archive && (
        <Action
          {...target}
          route="api/projections/rollback"
          verb="Roll back"
          done="The rollback has begun."
          icon={Undo2}
          danger
        >
          The archived tables of version {archive.version} catch up with the log and take the place of the
          live ones.
        </Action>
      )}
      {(busy || shadow) && (
        <Action
          {...target}
          route="api/projections/abort"
          verb="Abort"
          object={`the rebuild of ${name}`}
          done="The rebuild is aborted."
          icon={Square}
          danger
        >
          What it has built so far is dropped. The live tables stay as they are.
        </Action>
      )}
      {idle && (
        <Action
          {...target}
          route="api/projections/rebuild"
          verb="Rebuild"
          done="The rebuild has begun."
          icon={RefreshCw}
        >
          Version {codeVersion} is built from the log beside the live tables, which keep serving until it
          takes their place.
        </Action>
      )}
    </>
  );
}

function Progress({ progress }: Pick<ProjectionView, 'progress'>): ReactNode {
  const share = progress?.target ? Math.min(1, progress.position / progress.target) : undefined;
  const figures = progress && [
    plural(progress.events, 'event'),
    `${count(Math.round(progress.eventsPerSecond))} a second`,
    ...(progress.secondsLeft === null ? [] : [`${duration(Math.max(1, progress.secondsLeft) * 1000)} left`]),
  ];
  return (
    <div className="progress">
      <strong>{progress?.step ?? 'starting'}</strong>
      <progress aria-label="Rebuild" value={share} />
      {share !== undefined && <strong>{Math.floor(share * 100)}%</strong>}
      <span className="muted">{figures?.join(' · ')}</span>
    </div>
  );
}
