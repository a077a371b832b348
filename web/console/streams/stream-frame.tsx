import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Badge, Loaded, Segments } from '../../shared';
import { useRead } from '../api/reading';
import type { StreamView } from '../api/types';
import { Copy } from '../parts/copy';
import { Dot } from '../parts/names';
import { useAddress } from '../shell/address';
import { Page } from '../shell/page';
import { paths } from '../shell/paths';

interface StreamFrameProps {
  view: 'stream' | 'aggregate';
  actions?: ReactNode;
  children: (stream: StreamView) => ReactNode;
}

/** The heading of the stream that the URL's `id` names, with the way between its events and its states. */
export function StreamFrame({ view, actions, children }: StreamFrameProps): ReactNode {
  const [{ id = '' }] = useAddress();
  const navigate = useNavigate();
  const found = useRead('api/stream', { id });
  const stream = found.data;
  return (
    <Page
      title={id || 'Stream'}
      parent={['Streams', '/streams']}
      aside={
        stream && (
          <>
            <Copy what="the stream's id" text={() => id} />
            <Badge>
              <Dot of={stream.streamType} />
              {stream.streamType}
            </Badge>
          </>
        )
      }
      actions={
        <>
          {stream && actions}
          {stream?.aggregate && (
            <Segments
              label="View"
              value={view}
              options={[
                ['stream', 'Events'],
                ['aggregate', 'State'],
              ]}
              onChange={(to) => void navigate(paths[to](id))}
            />
          )}
        </>
      }
    >
      <Loaded query={found}>{children}</Loaded>
    </Page>
  );
}
