/**
 * A side's module exports `open(context, onDeposit)`, which gives the side of `command`. With `onDeposit`, it
 * also runs a subscriber that keeps a checkpoint in the database, and calls it with each amount.
 */
export const sides = {
  annals: () => import('./annals.js'),
  emmett: () => import('./emmett.js'),
  pg: () => import('./pg.js'),
};

export const openSide = async (name, context, onDeposit) => (await sides[name]()).open(context, onDeposit);
