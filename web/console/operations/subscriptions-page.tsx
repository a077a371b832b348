import { Pause, Play, Radio, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Badge, count, Empty, Loaded, Notice, plural, Table, type Column, type Tone } from '../../shared';
import { useRead } from '../api/reading';
import type { SubscriptionView } from '../api/types';
import { short } from '../format/ids';
import { duration } from '../format/duration';
import { relative } from '../format/time';
import { Action } from '../parts/action';
import { Stale } from '../parts/listing';
import { useAddress, withQuery } from '../shell/address';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';
import { DeadLetters, Remedies } from './dead-letters';
import { Unit } from './unit';

const TONES: Record<SubscriptionView['state'], Tone> = {
  running: 'success',
  unowned: 'warning',
  retrying: 'warning',
  stopped: 'danger',
  paused: 'neutral',
};

const PARTITIONS: Column<SubscriptionView['partitions'][number]>[] = [
  { title: 'Partition', cell: ({ partition }) => partition },
  { title: 'Owner', cell: ({ owner }) => <code className="wraps">{owner ?? 'none'}</code> },
  { title: 'Position', numeric: true, cell: ({ position }) => position },
  { title: 'Lag', numeric: true, cell: ({ lag }) => count(lag) },
];

/** Each durable subscriber's lag, owners and failures. With the URL's `name`, one of them with its partitions. */
export function SubscriptionsPage(): ReactNode {
  const [{ name }] = useAddress();
  const status = useRead('api/subscriptions', {}, { every: 2000 });
  return (
    <Page title={name ?? 'Subscriptions'} parent={name ? ['Subscriptions', '/subscriptions'] : undefined}>
      <Stale error={status.data ? status.error : null} />
      <Loaded query={status}>
        {({ items }) => {
          const shown = items.filter((item) => !name || item.name === name);
          return (
            <div className="card units">
              {shown.map((item) => (
                <Subscription key={item.name} subscription={item} detailed={!!name} />
              ))}
              {shown.length === 0 && (
                <Empty icon={Radio} title={name ? 'No such subscription' : 'No subscriptions'}>
                  An event handler with @Durable shows here.
                </Empty>
              )}
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Subscription({
  subscription,
  detailed,
}: {
  subscription: SubscriptionView;
  detailed: boolean;
}): ReactNode {
  const { name, state, lag, lagSeconds, deadLetters, heldBack, partitions, outsideEffects } = subscription;
  const owners = [...new Set(partitions.flatMap(({ owner }) => owner ?? []))];
  const failures = partitions.flatMap(({ failure }) => failure ?? []);
  return (
    <Unit
      name={
        <Link className="row-link" to={withQuery('/subscriptions', { name })}>
          {name}
        </Link>
      }
      marks={partitions.length > 1 && <Badge>{partitions.length} partitions</Badge>}
      facts={{
        State: <Badge tone={TONES[state]}>{state}</Badge>,
        Lag: lag > 0 ? `${count(lag)} (${duration(lagSeconds * 1000)})` : '0',
        Owner: (
          <span title={owners.join(', ')}>
            {owners.length > 1 ? `${owners.length} nodes` : short(owners[0] ?? 'none')}
          </span>
        ),
        'Dead letters': count(deadLetters) + (heldBack > 0 ? ` · ${count(heldBack)} held back` : ''),
      }}
      actions={<Controls name={name} paused={state === 'paused'} failed={failures.length + deadLetters} />}
    >
      {failures.map(({ position, eventType, error, attempts, retryAt }) => (
        <Notice
          key={position}
          tone={retryAt ? 'warning' : 'danger'}
          actions={<Remedies {...{ name, position, outsideEffects }} />}
        >
          <Link to={paths.event(position)}>
            {eventType} at {position}
          </Link>{' '}
          has failed {plural(attempts, 'time')}.{' '}
          {retryAt ? `Next attempt: ${relative(retryAt)}.` : 'Later events wait for it.'}
          <pre className="error">{error}</pre>
        </Notice>
      ))}
      {deadLetters > 0 && (
        <DeadLetters name={name} outsideEffects={outsideEffects} limit={detailed ? 50 : 5} />
      )}
      {detailed && (
        <div className="inset">
          <Table
            label="Partitions"
            columns={PARTITIONS}
            rows={partitions}
            rowKey={({ partition }) => partition}
          />
        </div>
      )}
    </Unit>
  );
}

function Controls({ name, paused, failed }: { name: string; paused: boolean; failed: number }): ReactNode {
  const target = { body: { name }, object: name };
  return (
    <>
      {failed > 1 && (
        <Action
          {...target}
          route="api/subscriptions/retry"
          verb="Retry all"
          object={`failures of ${name}`}
          done="They will be tried again."
          icon={RotateCw}
        >
          The {plural(failed, 'failed event')} are handed to it again.
        </Action>
      )}
      {paused ? (
        <Action
          {...target}
          route="api/subscriptions/resume"
          verb="Resume"
          done={`Resumed ${name}.`}
          icon={Play}
        >
          It goes on from its checkpoint, and catches up with what it has missed.
        </Action>
      ) : (
        <Action
          {...target}
          route="api/subscriptions/pause"
          verb="Pause"
          done={`Paused ${name}.`}
          icon={Pause}
        >
          It stops on all nodes, also over restarts, until it is resumed. No event is lost.
        </Action>
      )}
    </>
  );
}
