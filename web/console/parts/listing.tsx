import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Empty, Loaded, Notice, plural } from '../../shared';
import type { Pages } from '../api/reading';
import type { Page, SearchPage } from '../api/types';
import { useAddress } from '../shell/address';

interface ListingProps<Item> {
  list: Pages<Page<Item> & Partial<SearchPage<Item>>>;
  noun: string;
  /** The parameters of the URL that narrow it. */
  filters?: readonly string[];
  /** What would put something into it. */
  hint: string;
  /** Adds to the items that have been read. */
  extend?: (items: Item[]) => Item[];
  children: (items: Item[]) => ReactNode;
}

/** A paged list in each of its states: loading, failed, empty, out of time, with more, and at its end. */
export function Listing<Item>({
  list,
  noun,
  filters = [],
  hint,
  extend,
  children,
}: ListingProps<Item>): ReactNode {
  const [address, change] = useAddress();
  const more = (text: string): ReactNode => (
    <Button small busy={list.isFetchingNextPage} onClick={() => void list.fetchNextPage()}>
      {text}
    </Button>
  );
  const nothing = filters.some((name) => address[name]) ? (
    <Empty
      icon={SearchX}
      title={`No ${noun}s match`}
      action={
        <Button onClick={() => change(Object.fromEntries(filters.map((name) => [name, ''])))}>
          Clear the filters
        </Button>
      }
    />
  ) : (
    <Empty title={`No ${noun}s`}>{hint}</Empty>
  );

  return (
    <Loaded query={list}>
      {({ pages }) => {
        const paged = pages.flatMap((page) => page.items);
        const items = extend?.(paged) ?? paged;
        const { timedOut, searched, next } = pages.at(-1)!;
        if (items.length === 0 && !next) return nothing;
        return (
          <>
            {items.length > 0 && children(items)}
            <footer className="list-end">
              <Stale error={list.error} />
              {timedOut && next ? (
                <Notice tone="warning" actions={more('Keep searching')}>
                  No index serves this search, and it stopped at its time limit
                  {searched != null &&
                    ` after about ${Math.max(1, Math.floor(searched * 100))}% of the whole`}
                  , with {plural(items.length, noun)} found so far.
                </Notice>
              ) : (
                <div className="row">
                  <span className="muted grow">
                    {plural(items.length, noun)}
                    {next && ' so far'}
                  </span>
                  {next && more('Show more')}
                </div>
              )}
            </footer>
          </>
        );
      }}
    </Loaded>
  );
}

/** Says that what is shown could not be brought up to date. */
export function Stale({ error }: { error: Error | null }): ReactNode {
  return error && <Notice tone="danger">This may be out of date. {error.message}</Notice>;
}
