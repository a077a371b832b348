import type { Provider, Type } from '@nestjs/common';
import { callSiteOf, type CallSite } from '../call-site.js';
import { diffNearest, list, show } from '../matching/diff.js';
import { EventLike, type SomeFields } from '../matching/event-like.js';
import { sameValue, unpaired } from '../matching/same-value.js';
import { History } from '../scenarios/history.js';
import { Verdict } from '../scenarios/verdict.js';
import { replay, type ReadModel } from './replay.js';

interface Check {
  readonly site: CallSite;
  readonly entity: Type<object>;
  readonly rows: readonly object[];
}

/** The events that a projection is given. */
export class ProjectionScenario extends History {
  /** @internal */
  constructor(
    private readonly type: Type<object>,
    providers: readonly Provider[],
  ) {
    super([type, ...providers]);
  }

  /** The entity's table has these rows and no others, in any order. Only the fields named are compared. */
  expectRows<Row extends object>(entity: Type<Row>, ...rows: SomeFields<NoInfer<Row>>[]): RowExpectations {
    const check = { site: callSiteOf(this.expectRows), entity, rows };
    return new RowExpectations(() => replay(this.type, this.setting, check.site), [check]);
  }
}

/** The rows that a projection must build. Awaiting it runs the test, and gives the read model. */
export class RowExpectations extends Verdict<ReadModel> {
  /** @internal */
  constructor(
    private readonly build: () => Promise<ReadModel>,
    private readonly checks: readonly Check[],
  ) {
    super(checks[checks.length - 1].site);
  }

  /** The rows of another entity of the same projection. */
  expectRows<Row extends object>(entity: Type<Row>, ...rows: SomeFields<NoInfer<Row>>[]): RowExpectations {
    this.used();
    return new RowExpectations(this.build, [
      ...this.checks,
      { site: callSiteOf(this.expectRows), entity, rows },
    ]);
  }

  protected async judge(): Promise<ReadModel> {
    const model = await this.build();
    for (const { site, entity, rows } of this.checks) {
      const actual = model.rowsOf(entity);
      const expected = rows.map((fields) => new EventLike(entity, fields));
      const [missing] = unpaired(expected, actual);
      if (missing) {
        const free = actual.filter((row) => !expected.some((wanted) => sameValue(wanted, row)));
        throw site(`No row is left for ${show(missing)}.\n\n${diffNearest(missing, free)}`);
      }
      if (actual.length > expected.length)
        throw site(`${entity.name} has ${actual.length} rows, not ${expected.length}:\n${list(actual)}`);
    }
    return model;
  }
}

/** Starts a given-events-then-rows test of a projection, with the providers that it needs and no database. */
export function projection(type: Type<object>, ...providers: Provider[]): ProjectionScenario {
  return new ProjectionScenario(type, providers);
}
