import {
  keepPreviousData,
  QueryCache,
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useQuery,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { request, RequestError, type RequestOptions } from '../../shared';
import type { Account, Paged } from './resources';

type Filter = RequestOptions['query'];

/** A list that grows by a page at a time. */
export type Pages<Item> = UseInfiniteQueryResult<Item[]>;

/** The key of the signed-in account, which is null when there is none. */
export const ME = 'me';

/** Holds every answer that is on the screen. */
export const cache = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  defaultOptions: {
    queries: {
      // The server may be on this machine, so the browser's idea of being offline says nothing.
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && isPassing(error),
      retryDelay: 500,
    },
  },
});

/** Whether the same request might succeed, or might have, despite this error. */
export function isPassing(error: unknown): boolean {
  return error instanceof RequestError && (error.status === 0 || error.status >= 500);
}

/** Changes who is signed in, and forgets all that the last one saw. */
export function switchAccount(account: Account | null): void {
  cache.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== ME });
  cache.setQueryData([ME], account);
}

/** Returns to the sign-in page if the error says that the session has ended. */
export function noticeSignOut(error: unknown): void {
  if (error instanceof RequestError && error.code === 'not-signed-in') switchAccount(null);
}

/** Reads a path under /api. Without a path it waits. */
export function useResource<T>(path: string | undefined, query?: Filter): UseQueryResult<T> {
  return useQuery({
    queryKey: [path, query],
    queryFn: path ? ({ signal }) => request<T>('GET', `/api/${path}`, { query, signal }) : skipToken,
  });
}

/** Reads a list under /api. While another filter loads, the last one's items stay. */
export function usePages<Item>(path: string, query?: Filter, refetchInterval?: number): Pages<Item> {
  return useInfiniteQuery({
    queryKey: [path, query, 'pages'],
    queryFn: ({ pageParam: cursor, signal }) =>
      request<Paged<Item>>('GET', `/api/${path}`, { query: { ...query, cursor }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
}
