import { Ban, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, Card, Dialog, Loaded, plural, Segments, Table, type Column } from '../../shared';
import { useOverview, usePages, useRead } from '../api/reading';
import type { ScheduledView } from '../api/types';
import { short } from '../format/ids';
import { relative, Time } from '../format/time';
import { JsonView } from '../json/json-view';
import { withErased } from '../json/values';
import { Action } from '../parts/action';
import { Facts } from '../parts/facts';
import { FilterField } from '../parts/filter-field';
import { Listing } from '../parts/listing';
import { Id, Name, originOf } from '../parts/names';
import { useAddress } from '../shell/address';
import { Page } from '../shell/page';

const COLUMNS: Column<ScheduledView>[] = [
  {
    title: 'Command',
    cell: (command) => (
      <>
        <Opener command={command} />
        <p className="narrow-only wraps muted">
          {relative(command.dueAt)} · {short(command.key)}
        </p>
      </>
    ),
  },
  {
    title: 'Key',
    wideOnly: true,
    cell: ({ key }) => (
      <code className="wraps" title={key}>
        {short(key)}
      </code>
    ),
  },
  {
    title: 'Due',
    wideOnly: true,
    cell: ({ dueAt }) => (
      <>
        <Time at={dueAt} /> <span className="muted">· {relative(dueAt)}</span>
      </>
    ),
  },
  {
    title: 'Status',
    cell: ({ status, error, attempts }) => (
      <>
        <Badge tone={status === 'failed' ? 'danger' : error ? 'warning' : 'info'}>{status}</Badge>
        {error && <pre className="error">{`${error.message} (${plural(attempts, 'attempt')})`}</pre>}
      </>
    ),
  },
  { title: 'Actions', untitled: true, cell: (command) => <Controls command={command} /> },
];

/** The commands that wait for their time, or have failed. */
export function ScheduledPage(): ReactNode {
  const [{ keyPrefix, name, open, ...address }, change] = useAddress();
  const status = (['pending', 'failed'] as const).find((known) => known === address.status);
  const list = usePages('api/scheduled', { keyPrefix, name, status }, 5000);
  const statuses = (
    <Segments
      label="Status"
      value={status ?? ''}
      options={[
        ['', 'All'],
        ['pending', 'Pending'],
        ['failed', 'Failed'],
      ]}
      onChange={(to) => change({ status: to })}
    />
  );
  return (
    <Page title="Scheduled commands" actions={statuses}>
      <div className="filters" role="search" aria-label="Filters">
        <FilterField name="keyPrefix" label="Key starts with" eager />
        <FilterField name="name" label="Name" suggestions={useOverview().commandNames} />
      </div>
      <div className="card list">
        <Listing
          list={list}
          noun="scheduled command"
          filters={['keyPrefix', 'name', 'status']}
          hint="A command shows here until it has run."
        >
          {(rows) => (
            <Table label="Scheduled commands" columns={COLUMNS} rows={rows} rowKey={({ key }) => key} />
          )}
        </Listing>
      </div>
      {open && <Opened commandKey={open} onClose={() => change({ open: '' }, true)} />}
    </Page>
  );
}

function Opener({ command: { key, name } }: { command: ScheduledView }): ReactNode {
  const [, change] = useAddress();
  return (
    <button type="button" className="row-link" onClick={() => change({ open: key }, true)}>
      <Name>{name}</Name>
    </button>
  );
}

function Opened({ commandKey, onClose }: { commandKey: string; onClose: () => void }): ReactNode {
  // Of the keys that start so, the key itself sorts first.
  const found = useRead('api/scheduled', { keyPrefix: commandKey, limit: 1 });
  const command = found.data?.items.find(({ key }) => key === commandKey);
  return (
    <Dialog title={command?.name ?? 'Scheduled command'} onClose={onClose}>
      <Loaded query={found}>
        {() => (command ? <Details {...command} /> : <p>It has run, or was cancelled.</p>)}
      </Loaded>
    </Dialog>
  );
}

function Details(command: ScheduledView): ReactNode {
  const { key, scheduledAt, dueAt, nextAttemptAt, error, metadata, data, erased } = command;
  return (
    <>
      <Facts
        of={{
          Key: <Id what="the key" id={key} />,
          Scheduled: <Time at={scheduledAt} />,
          Due: <Time at={dueAt} />,
          'Next attempt': error && nextAttemptAt && <Time at={nextAttemptAt} />,
          ...originOf(metadata),
        }}
      />
      <Card title="Fields">
        <JsonView label="the command's fields" value={withErased(data, erased)} />
      </Card>
    </>
  );
}

function Controls({ command: { key, name, error } }: { command: ScheduledView }): ReactNode {
  const target = { body: { key }, object: name };
  return (
    <div className="cell-actions">
      {error && (
        <Action
          {...target}
          route="api/scheduled/retry"
          verb="Retry"
          done="It will be tried again."
          icon={RotateCw}
        >
          The command under the key <code>{key}</code> is due at once, with all its attempts.
        </Action>
      )}
      <Action
        {...target}
        route="api/scheduled/cancel"
        verb="Cancel"
        done={`Cancelled ${name}.`}
        icon={Ban}
        danger
      >
        The command under the key <code>{key}</code> will never run.
      </Action>
    </div>
  );
}
