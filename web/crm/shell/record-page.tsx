import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Loaded, RequestError } from '../../shared';
import { useResource } from '../api/reading';
import { NotFound } from './page';

/** Loads the record whose id is in the address. Another record gets a page of its own, with no state left over. */
export function RecordPage<R>({
  collection,
  children,
}: {
  collection: string;
  children: (record: R) => ReactNode;
}): ReactNode {
  const { id = '' } = useParams();
  const isId = /^[\da-f-]{36}$/i.test(id);
  const record = useResource<R>(isId ? `${collection}/${id}` : undefined);
  if (!isId || (record.error instanceof RequestError && record.error.status === 404)) return <NotFound />;
  return (
    <Loaded key={id} query={record}>
      {children}
    </Loaded>
  );
}
