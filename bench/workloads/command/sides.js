/**
 * A side's module exports `open({ url, poolSize })`, which gives:
 * - `seed(id, amounts)`: starts a stream with one deposit event for each amount;
 * - `deposit(id, amount)`: the measured command, with the side's retries;
 * - `balance(id)`: replays a stream, without a cache;
 * - `isConflict(error)`: whether a command lost to other writers;
 * - `forget()`: empties its cache of aggregates, if it has one;
 * - `logSql`: a query for `id`, `events` and `total` of each stream, from the stored events;
 * - `rowsSql`: a query for `id` and `total` from the read model;
 * - `close()`.
 */
export const sides = {
  annals: () => import('./annals.js'),
  emmett: () => import('./emmett.js'),
  pg: () => import('./pg.js'),
};

export const openSide = async (name, context) => (await sides[name]()).open(context);
