import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { count, Table, type Column } from '../../shared';
import { useOverview, usePages } from '../api/reading';
import type { StreamView } from '../api/types';
import { Time } from '../format/time';
import { FilterField } from '../parts/filter-field';
import { Listing } from '../parts/listing';
import { Dot, Name } from '../parts/names';
import { useAddress, withQuery } from '../shell/address';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';

const COLUMNS: Column<StreamView>[] = [
  {
    title: 'Stream',
    cell: ({ streamId }) => (
      <Link className="row-link wraps" to={paths.stream(streamId)}>
        <code>{streamId}</code>
      </Link>
    ),
  },
  {
    title: 'Type',
    cell: ({ streamType }) => (
      <Link className="plain" to={withQuery('/streams', { type: streamType })}>
        <Dot of={streamType} />
        <Name>{streamType}</Name>
      </Link>
    ),
  },
  { title: 'Version', numeric: true, wideOnly: true, cell: ({ version }) => count(version) },
  {
    title: 'Last event',
    wideOnly: true,
    cell: ({ position, recordedAt }) => (
      <Link className="plain" to={paths.event(position)}>
        <Time at={recordedAt} />
      </Link>
    ),
  },
  {
    title: 'State',
    untitled: true,
    wideOnly: true,
    cell: ({ aggregate, streamId }) => aggregate && <Link to={paths.aggregate(streamId)}>State</Link>,
  },
];

/** All streams, by name and type. */
export function StreamsPage(): ReactNode {
  const [{ q, prefix, type }] = useAddress();
  const list = usePages('api/streams', { q, prefix, type });
  return (
    <Page title="Streams">
      <div className="filters" role="search" aria-label="Filters">
        <FilterField name="q" label="Name contains" />
        <FilterField name="prefix" label="Starts with" eager />
        <FilterField name="type" label="Type" suggestions={useOverview().streamTypes} />
      </div>
      <div className="card list">
        <Listing
          list={list}
          noun="stream"
          filters={['q', 'prefix', 'type']}
          hint="A stream begins with its first event."
        >
          {(rows) => (
            <Table label="Streams" columns={COLUMNS} rows={rows} rowKey={({ streamId }) => streamId} />
          )}
        </Listing>
      </div>
    </Page>
  );
}
