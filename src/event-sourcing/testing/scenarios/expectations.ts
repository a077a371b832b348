import { callSiteOf, type CallSite } from '../call-site.js';
import { diffLists, list, show } from '../matching/diff.js';
import { errorMatches, showError, showPattern, type ErrorPattern } from '../matching/error-pattern.js';
import { sameValue, type Matcher } from '../matching/same-value.js';
import type { ScenarioOutcome } from './play.js';
import type { Step } from './stage.js';
import { Verdict } from './verdict.js';

interface Check<Result> {
  readonly site: CallSite;
  readonly expectsError?: boolean;
  /** What is wrong, as words that follow the command's name. */
  problem(outcome: ScenarioOutcome<Result>): string | false;
}

/** What must come of a scenario's command. Expectations can be chained, and run when they are awaited. */
export class Expectations<Result> extends Verdict<ScenarioOutcome<Result>> {
  /** @internal */
  constructor(
    private readonly action: Step<Result>,
    private readonly play: () => Promise<ScenarioOutcome<Result>>,
    private readonly checks: readonly Check<Result>[] = [],
  ) {
    super(checks.at(-1)?.site ?? action.site);
  }

  /** The command succeeds, and stores exactly these events, in this order. */
  expectEvents(...expected: [object, ...object[]]): Expectations<Result> {
    return this.and({
      site: callSiteOf(this.expectEvents),
      problem: (outcome) => otherEvents(expected, outcome),
    });
  }

  /** As `expectEvents`, for the events of one stream. */
  expectEventsOn(streamId: string, ...expected: object[]): Expectations<Result> {
    return this.and({
      site: callSiteOf(this.expectEventsOn),
      problem: (outcome) => otherEvents(expected, outcome, streamId),
    });
  }

  /** The command succeeds, and stores no event. */
  expectNoEvents(): Expectations<Result> {
    return this.and({
      site: callSiteOf(this.expectNoEvents),
      problem: (outcome) => otherEvents([], outcome),
    });
  }

  /** Exactly these further commands were carried out, in the order in which they were sent. */
  expectCommands(...expected: object[]): Expectations<Result> {
    return this.and({
      site: callSiteOf(this.expectCommands),
      problem: ({ commands }) =>
        !sameValue(expected, commands) && `led to other commands.\n\n${diffLists(expected, [...commands])}`,
    });
  }

  /** Exactly these commands wait in the end, earliest first. A time or a key counts only if it is given. */
  expectScheduled(
    ...expected: { command: object; at?: Date | string; key?: string }[]
  ): Expectations<Result> {
    const wanted = expected.map(({ at, ...rest }) =>
      at === undefined ? rest : { ...rest, at: new Date(at) },
    );
    const problem = ({ scheduled }: ScenarioOutcome<Result>): string | false => {
      const actual = scheduled.map((entry, index) =>
        Object.fromEntries(Object.entries(entry).filter(([field]) => field in (wanted[index] ?? entry))),
      );
      return !sameValue(wanted, actual) && `left other commands scheduled.\n\n${diffLists(wanted, actual)}`;
    };
    return this.and({ site: callSiteOf(this.expectScheduled), problem });
  }

  /** The command succeeds, and its handler returns this. */
  expectResult(expected: Result | Matcher): Expectations<Result> {
    return this.and({
      site: callSiteOf(this.expectResult),
      problem: ({ result }) =>
        !sameValue(expected, result) && `returned another result.\n\n${diffLists([expected], [result])}`,
    });
  }

  /** The command fails with such an error. A string is a code, and a RegExp is tried on the message. */
  expectError(pattern: ErrorPattern): Expectations<Result> {
    const problem = (outcome: ScenarioOutcome<Result>): string | false => {
      const wanted = `was to fail with ${showPattern(pattern)}, but`;
      if ('error' in outcome)
        return !errorMatches(pattern, outcome.error) && `${wanted} failed with ${showError(outcome.error)}`;
      const events = outcome.events.map(({ data }) => data);
      return `${wanted} succeeded with ${events.length > 0 ? `these events:\n${list(events)}` : 'no events.'}`;
    };
    return this.and({ site: callSiteOf(this.expectError), expectsError: true, problem });
  }

  private and(check: Check<Result>): Expectations<Result> {
    this.used();
    return new Expectations(this.action, this.play, [...this.checks, check]);
  }

  protected async judge(): Promise<ScenarioOutcome<Result>> {
    const { name, site } = this.action;
    if (this.checks.length === 0)
      throw site(
        'This scenario expects nothing. Add expectEvents, expectNoEvents, expectResult or expectError.',
      );
    const outcome = await this.play();
    const [first] = this.checks;
    if ('error' in outcome && !this.checks.some(({ expectsError }) => expectsError))
      throw first.site(`${name} was to succeed, but failed with ${showError(outcome.error)}`, outcome.error);
    for (const check of this.checks) {
      const problem = check.problem(outcome);
      if (problem) throw check.site(`${name} ${problem}`, outcome.error);
    }
    return outcome;
  }
}

function otherEvents(expected: object[], { events }: ScenarioOutcome<unknown>, id?: string): string | false {
  const actual = events.filter(({ streamId }) => id === undefined || streamId === id).map(({ data }) => data);
  const where = id === undefined ? '' : ` on ${show(id)}`;
  return !sameValue(expected, actual) && `stored other events${where}.\n\n${diffLists(expected, actual)}`;
}
