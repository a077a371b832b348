/** Which part of a list to read. */
export interface Paging {
  /** Default 50, at most 200. */
  limit?: number;
  /** The `next` of the page before. */
  cursor?: string;
}

/** A part of a list. `next` is null at its end. */
export interface Page<Item> {
  items: Item[];
  next: string | null;
}

/** A page of a search, which may have run out of time. */
export interface SearchPage<Item> extends Page<Item> {
  /** The time ran out before the page was full, so it may even be empty. `next` goes on from there. */
  timedOut: boolean;
  /** With `timedOut`: roughly how much of the whole has been searched, from 0 to 1, if that can be told. */
  searched: number | null;
}
