import {
  QueryCache,
  QueryClient,
  useInfiniteQuery,
  useQuery,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { createContext, use } from 'react';
import { request, RequestError, type RequestOptions } from '../../shared';
import type { Overview, Page, Reads } from './types';

type Answer<Route extends keyof Reads> = Reads[Route]['answer'];
type Query<Route extends keyof Reads> = Route extends `${string}:id${string}`
  ? { id: string }
  : Reads[Route]['query'];
type Paged = { [Route in keyof Reads]: Answer<Route> extends Page<unknown> ? Route : never }[keyof Reads];

/** All that has been read. */
export const cache: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error) {
      const signInUrl = cache.getQueryData<Overview>(['api/overview', {}])?.signInUrl;
      if (!(error instanceof RequestError) || error.status !== 401 || !signInUrl) return;
      const url = new URL(signInUrl, location.href);
      url.searchParams.set('next', location.pathname + location.search);
      location.assign(url);
    },
  }),
  defaultOptions: {
    // A console is often on the local machine, which needs no network.
    queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false, structuralSharing: false },
    mutations: { networkMode: 'always' },
  },
});

/** Calls one of the API's `GET` routes. */
export function read<Route extends keyof Reads>(
  route: Route,
  query: Query<Route>,
  signal?: AbortSignal,
): Promise<Answer<Route>> {
  const values = query as NonNullable<RequestOptions['query']>;
  if (!route.includes(':id')) return request('GET', route, { query: values, signal });
  return request('GET', route.replace(':id', encodeURIComponent(String(values.id))), { signal });
}

interface ReadOptions<Data> {
  /** How often to read again, in milliseconds. */
  every?: number | false | ((data?: Data) => number);
  /** Shows the last answer until the one to a changed query has come. */
  keep?: boolean;
}

/** The answer to a route. */
export function useRead<Route extends keyof Reads>(
  route: Route,
  query: Query<Route>,
  { every = false, keep }: ReadOptions<Answer<Route>> = {},
): UseQueryResult<Answer<Route>> {
  return useQuery<Answer<Route>>({
    queryKey: [route, query],
    queryFn: ({ signal }) => read(route, query, signal),
    refetchInterval: ({ state }) => (typeof every === 'function' ? every(state.data) : every),
    placeholderData: keep ? (last) => last : undefined,
  });
}

/** The pages of a list that have been read so far. */
export type Pages<Data> = UseInfiniteQueryResult<InfiniteData<Data>>;

/** A list, read a page at a time. */
export function usePages<Route extends Paged>(
  route: Route,
  query: Query<Route>,
  every?: number,
): Pages<Answer<Route>> {
  return useInfiniteQuery({
    queryKey: [route, query],
    queryFn: ({ pageParam, signal }) => read(route, { ...query, cursor: pageParam }, signal),
    initialPageParam: '',
    getNextPageParam: (last) => last.next,
    refetchInterval: every,
  });
}

/** Holds the overview, which is read before any screen shows. */
export const OverviewContext = createContext<Overview | undefined>(undefined);

/** The host's settings, and the names in its log. */
export function useOverview(): Overview {
  return use(OverviewContext)!;
}
