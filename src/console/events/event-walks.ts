import { allOf, type Bind, type Queries } from '../search/queries.js';
import type { Walk } from '../search/scan.js';
import { COLUMNS, inRange, type Conditions, type Match } from './event-conditions.js';

/** How many rows may be read without a second thought. */
const FEW = 6000;

/** The index to walk along: that of a condition, of the time, or of the position. */
export type Route = Match | 'time' | 'position';

/** The rows that lie on a route. */
export function along(route: Route, conditions: Conditions, bind: Bind): string {
  if (route === 'position') return 'true';
  return route === 'time'
    ? inRange(bind, conditions)
    : `${COLUMNS[route.name]} = ANY (${bind(route.values)})`;
}

/** The shortest route, as far as counting up to `FEW` tells. Of long ones, a time range is the surest. */
export async function chooseRoute(
  queries: Queries,
  conditions: Conditions,
): Promise<{ route: Route; few: boolean }> {
  const routes: Route[] = [
    ...(conditions.from || conditions.to ? ['time' as const] : []),
    ...conditions.matches,
  ];
  if (routes.length === 0) routes.push('position');
  const [counts] = await queries.rows((bind) => {
    const count = (route: Route): string => `(SELECT count(*) FROM (
      SELECT FROM annals.events WHERE ${along(route, conditions, bind)} ORDER BY ${leadOf(route)} LIMIT ${FEW + 1}) AS few)`;
    return `SELECT ${routes.map(count).join()}`;
  });
  const least = Math.min(...counts.map(Number));
  return { route: routes[counts.map(Number).indexOf(least)], few: least <= FEW };
}

/** The first column of the route's index. Ordering by it keeps the planner from reading the table instead. */
function leadOf(route: Route): string {
  return route === 'position' ? route : route === 'time' ? 'recorded_at' : COLUMNS[route.name];
}

/** Walks the events up to a position. Keys are positions, and the order is theirs, but on the route of the time. */
export function eventWalk(route: Route, conditions: Conditions, descending: boolean, through: number): Walk {
  const [direction, beyond] = descending ? ['DESC', '<'] : ['ASC', '>'];
  const name = typeof route === 'string' ? route : route.name;
  const rank = name === 'time' ? 'recorded_at' : name === 'streamId' ? 'version' : 'position';
  const order = [...new Set([leadOf(route), rank, ...(name === 'streamId' ? [] : ['position'])])];
  // One branch for each value, since the index has only each value's rows in order.
  const branches =
    typeof route === 'string' ? [route] : route.values.map((value) => ({ ...route, values: [value] }));
  return {
    descending,
    stretch(bind, after, size) {
      const key = after && `${bind(after)}::bigint`;
      const rest = allOf([
        `position + 0 <= ${bind(through)}`,
        key && rank === 'position' && `position ${beyond} ${key}`,
        key &&
          rank !== 'position' &&
          `${rank} ${beyond}= (SELECT ${rank} FROM annals.events WHERE position = ${key}) AND
           (${rank}, position + 0) ${beyond} ((SELECT ${rank} FROM annals.events WHERE position = ${key}), ${key})`,
      ]);
      const [hit, limit] = [conditions.sql(bind), bind(size)];
      const select = (branch: Route): string => `(
        SELECT position AS key, ${rank} AS rank, ${hit} AS hit FROM annals.events
        WHERE ${along(branch, conditions, bind)} AND ${rest}
        ORDER BY ${order.map((column) => `${column} ${direction}`).join()} LIMIT ${limit})`;
      if (branches.length === 1) return select(branches[0]);
      return `${branches.map(select).join(' UNION ALL ')} ORDER BY key ${direction} LIMIT ${limit}`;
    },
  };
}
