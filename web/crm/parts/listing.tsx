import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Empty, Loaded } from '../../shared';
import type { Pages } from '../api/reading';

interface ListingProps<Item> {
  pages: Pages<Item>;
  /** What to show for no items. Plain text suits a small card. */
  empty: ReactNode;
  /** What was searched for, if anything. */
  q?: string;
  children: (items: Item[]) => ReactNode;
}

/** A list in all its states: loading, failed, empty, and with more to fetch. */
export function Listing<Item>({ pages, empty, q, children }: ListingProps<Item>): ReactNode {
  function nothing(): ReactNode {
    if (q)
      return (
        <Empty icon={SearchX} title={`Nothing matches “${q}”`}>
          Check the spelling, or try fewer words.
        </Empty>
      );
    return typeof empty === 'string' ? <p className="card-body muted">{empty}</p> : empty;
  }
  return (
    <Loaded query={pages}>
      {(items) => (
        <div aria-busy={pages.isPlaceholderData}>
          {items.length > 0 ? children(items) : nothing()}
          {pages.hasNextPage && (
            <div className="more">
              {pages.isFetchNextPageError && (
                <p className="field-error" role="alert">
                  {pages.error.message}
                </p>
              )}
              <Button small busy={pages.isFetchingNextPage} onClick={() => void pages.fetchNextPage()}>
                Show more
              </Button>
            </div>
          )}
        </div>
      )}
    </Loaded>
  );
}
