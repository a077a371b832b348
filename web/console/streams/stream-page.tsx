import type { ReactNode } from 'react';
import { EventList, ListControls } from '../events/event-list';
import { StreamFrame } from './stream-frame';

/** The events of one stream. */
export function StreamPage(): ReactNode {
  return (
    <StreamFrame view="stream" actions={<ListControls />}>
      {({ streamId }) => (
        <div className="card list">
          <EventList query={{ streamId }} />
        </div>
      )}
    </StreamFrame>
  );
}
