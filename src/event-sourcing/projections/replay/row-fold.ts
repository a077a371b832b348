import type { Json, JsonObject } from '../../serialization/payload.js';
import { toChange, type RowChange } from '../row-change.js';
import type { RowTable } from '../row-table.js';

/** The types in which two keys are the same row only if they are the same text. */
const EXACT_KEY = /^(text|character varying|uuid|smallint|integer|bigint|boolean|enum|simple-enum)$/;

/** Changes to one row that come to at most three statements, in this order. */
interface Stretch {
  readonly first: RowChange;
  set?: JsonObject;
  add?: JsonObject;
  /** Whether the row is certain to exist after `first`. */
  readonly exists: boolean;
  /** Whether later changes may join. */
  readonly open: boolean;
}

/**
 * Folds the changes to one table into few with the same outcome. It needs none of the table's rows, so its
 * memory is bounded by the batch, and PostgreSQL still does every conversion and all inexact arithmetic.
 */
export class RowFold {
  /** About how many changes it holds. */
  size = 0;
  private done: RowChange[] = [];
  private readonly rows = new Map<string, Stretch[]>();
  /** Changes to one row tend to follow each other. */
  private recent?: { readonly key: string; readonly stretches: Stretch[] };
  /** Whether changes to different rows may pass each other. */
  private readonly independent: boolean;

  constructor(private readonly table: RowTable) {
    this.independent =
      !table.hasOtherUniques && table.keyColumns.every((name) => EXACT_KEY.test(table.typeOf(name)));
  }

  add(change: RowChange): void {
    const { key, kind } = change;
    if (key === undefined || !this.independent) {
      this.unfold();
      this.size++;
      this.done.push(change);
      return;
    }
    const stretches = this.recent?.key === key ? this.recent.stretches : this.rows.get(key);
    const makes = kind === 'insert' || kind === 'upsert' || kind === 'accumulate';
    // A check must see each step, and a condition on other columns must see their values.
    const plain = kind !== 'delete' && !this.table.hasChecks && (makes || this.byKeyAlone(change));
    const last = stretches?.[stretches.length - 1];
    if (plain && kind !== 'insert' && last?.open && (last.exists || !makes) && this.join(last, change))
      return;
    this.size++;
    const first = toChange(change, kind, Object.assign({}, change.values));
    const stretch = { first, set: undefined, add: undefined, exists: makes, open: plain };
    if (stretches) stretches.push(stretch);
    else this.rows.set(key, (this.recent = { key, stretches: [stretch] }).stretches);
  }

  /** Gives the changes so far, with those of one shape next to each other, and forgets them. */
  take(): RowChange[] {
    this.unfold();
    const { done } = this;
    this.done = [];
    this.size = 0;
    return done;
  }

  private join(stretch: Stretch, { kind, values }: RowChange): boolean {
    const { first } = stretch;
    if (kind === 'update' || kind === 'upsert') {
      const target = sets(first) ? first.values : (stretch.set ??= {});
      for (const name in values) {
        target[name] = values[name];
        if (stretch.add) delete stretch.add[name];
      }
      return true;
    }
    const name = Object.keys(values)[0];
    const holder = having(stretch.add, name) ?? having(stretch.set, name) ?? having(first.values, name);
    if (holder) return this.sum(holder, name, values[name]);
    (stretch.add ??= {})[name] = values[name];
    return true;
  }

  /** Only whole numbers: with fractions, the order of the additions and each rounding would show. */
  private sum(holder: JsonObject, name: string, amount: Json): boolean {
    const earlier = holder[name];
    if (!Number.isSafeInteger(earlier) || !Number.isSafeInteger(amount)) return false;
    const total = (earlier as number) + (amount as number);
    const limit =
      this.table.typeOf(name) === 'numeric' ? Number.MAX_SAFE_INTEGER : this.table.exactUpTo(name);
    if (limit === 0 || Math.abs(total) > limit) return false;
    holder[name] = total;
    return true;
  }

  private byKeyAlone({ where }: RowChange): boolean {
    return Object.keys(where).length === this.table.keyColumns.length;
  }

  /** Round n has the nth change of each row, so its changes can go in any order. */
  private unfold(): void {
    if (this.rows.size === 0) return;
    const rounds: Map<string, RowChange[]>[] = [];
    for (const stretches of this.rows.values()) {
      let round = 0;
      for (const change of stretches.length === 1 ? changesOf(stretches[0]) : stretches.flatMap(changesOf)) {
        const shapes = (rounds[round++] ??= new Map<string, RowChange[]>());
        const shape = `${change.kind} ${Object.keys(change.values).join()}`;
        const alike = shapes.get(shape);
        if (alike) alike.push(change);
        else shapes.set(shape, [change]);
      }
    }
    this.rows.clear();
    this.recent = undefined;
    for (const shapes of rounds)
      for (const alike of shapes.values()) for (const change of alike) this.done.push(change);
  }
}

function having(values: JsonObject | undefined, name: string): JsonObject | undefined {
  return values && name in values ? values : undefined;
}

function sets({ kind }: RowChange): boolean {
  return kind === 'insert' || kind === 'upsert' || kind === 'update';
}

function changesOf({ first, set, add }: Stretch): RowChange[] {
  const changes = [first];
  if (set && Object.keys(set).length > 0) changes.push(toChange(first, 'update', set));
  if (add && Object.keys(add).length > 0) changes.push(toChange(first, 'increment', add));
  return changes;
}
