import { useQuery, type InfiniteData } from '@tanstack/react-query';
import { cache, read, type Pages } from '../api/reading';
import type { EventPage, EventQuery, EventView, Tail } from '../api/types';

const POLL_MS = 1000;
const MOST_KEPT = 400;

/** The events that have come since a list's first page was read. It follows the log only while `live`. */
export function useTail(
  list: Pages<EventPage>,
  query: EventQuery,
  live: boolean,
): { items: EventView[]; error: Error | null } {
  const start = list.data?.pages[0].tail;
  const { data, error } = useQuery<Tail>({
    queryKey: ['tail', query, start],
    enabled: live && start !== undefined,
    gcTime: 0,
    refetchInterval: ({ state }) => (state.data?.more && !state.error ? 50 : POLL_MS),
    async queryFn({ queryKey, signal }) {
      const { items, after } = cache.getQueryData<Tail>(queryKey) ?? { items: [], after: start! };
      if (items.length >= MOST_KEPT) {
        // A new first page has a new tail. So a busy log neither fills the page nor leaves it behind.
        const first = await read('api/events', query, signal);
        const pages: InfiniteData<EventPage> = { pages: [first], pageParams: [''] };
        cache.setQueryData(['api/events', query], pages);
        return { items: [], after: first.tail, more: false };
      }
      const next = await read('api/tail', { ...query, after, limit: 200 }, signal);
      return { ...next, items: [...items, ...next.items] };
    },
  });
  return { items: data?.items ?? [], error: live ? error : null };
}

/** Both, newest first. One that committed late can be in either, and lie anywhere. */
export function merged(paged: EventView[], fresh: EventView[]): EventView[] {
  const byPosition = new Map([...fresh, ...paged].map((event) => [event.position, event]));
  return [...byPosition.values()].sort((a, b) => b.position - a.position);
}
