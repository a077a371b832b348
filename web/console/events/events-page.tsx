import type { ReactNode } from 'react';
import { useOverview } from '../api/reading';
import type { EventQuery } from '../api/types';
import { FilterField } from '../parts/filter-field';
import { useAddress } from '../shell/address';
import { Page } from '../shell/page';
import { EventList, ListControls } from './event-list';
import { EventsChart } from './events-chart';

const FILTERS = [
  'type',
  'streamType',
  'streamId',
  'userId',
  'correlationId',
  'payload',
  'from',
  'to',
  'commandId',
] as const;

/** The whole log, with filters, a chart and a live tail. */
export function EventsPage(): ReactNode {
  const { eventTypes, streamTypes } = useOverview();
  const [address] = useAddress();
  const query: EventQuery = Object.fromEntries(FILTERS.map((name) => [name, address[name]]));
  return (
    <Page title="Events" actions={<ListControls />}>
      <div className="filters" role="search" aria-label="Filters">
        <FilterField name="type" label="Type" suggestions={eventTypes} />
        <FilterField name="streamType" label="Stream type" suggestions={streamTypes} />
        <FilterField name="streamId" label="Stream" />
        <FilterField name="payload" label="Payload" placeholder="field=value, or a value" />
        <FilterField name="userId" label="User" />
        <FilterField name="correlationId" label="Correlation" />
        <FilterField name="from" label="From" placeholder="YYYY-MM-DD hh:mm" time />
        <FilterField name="to" label="To" placeholder="YYYY-MM-DD hh:mm" time />
        {query.commandId && <FilterField name="commandId" label="Command" />}
      </div>
      <div className="card list">
        <EventsChart query={query} />
        <EventList query={query} filters={FILTERS} />
      </div>
    </Page>
  );
}
