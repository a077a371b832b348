import type { EventQuery } from '../api/types';
import { withQuery } from './address';

/** Where things are shown. A stream's id goes in the query, since proxies change a path's `%2F` and dots. */
export const paths = {
  events: (query: EventQuery = {}) => withQuery('/events', { ...query }),
  event: (id: string | number) => `/events/${encodeURIComponent(id)}`,
  stream: (id: string) => withQuery('/stream', { id }),
  aggregate: (id: string, version?: number) => withQuery('/aggregate', { id, version }),
  command: (id: string) => `/commands/${encodeURIComponent(id)}`,
};
