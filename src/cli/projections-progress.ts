import type { RebuildProgress } from '../event-sourcing/index.js';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
const PLAIN_LINE_MS = 1000;
const CLEAR_REST_OF_LINE = '\u001b[K';

interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** Shows each step of a rebuild: as a bar that is redrawn on a terminal, and elsewhere as a line a second. */
export class ProgressDisplay {
  private readonly redraws: boolean;
  private step?: { start: number; latest: RebuildProgress; shown?: RebuildProgress; shownAt: number };

  constructor(private readonly output: Output) {
    this.redraws = output.isTTY === true && process.env.TERM !== 'dumb';
  }

  show(progress: RebuildProgress): void {
    const { name, step } = this.step?.latest ?? {};
    if (name !== progress.name || step !== progress.step) this.endStep();
    this.step ??= { start: progress.position, latest: progress, shownAt: -Infinity };
    this.step.latest = progress;
    if (performance.now() - this.step.shownAt >= (this.redraws ? REDRAW_MS : PLAIN_LINE_MS)) this.draw();
  }

  /** Leaves the step's last state standing, so that other output can follow. */
  endStep(): void {
    if (!this.step) return;
    if (this.step.shown !== this.step.latest) this.draw();
    if (this.redraws) this.output.write('\n');
    this.step = undefined;
  }

  private draw(): void {
    if (!this.step) return;
    const { latest, start } = this.step;
    Object.assign(this.step, { shown: latest, shownAt: performance.now() });
    const label = `${latest.name} ${latest.step}`;
    const line = (barWidth: number): string =>
      latest.target > start ? `${label} ${describeProgress(latest, barWidth)}` : label;
    if (!this.redraws) return void this.output.write(`${line(0)}\n`);
    // A line that wraps cannot be redrawn, so on a narrow terminal the bar gives way first.
    const room = (this.output.columns || 80) - 1;
    const text = line(Math.min(BAR_WIDTH, room - line(0).length - '[] '.length));
    this.output.write(`\r${text.slice(0, room)}${CLEAR_REST_OF_LINE}`);
  }
}

/** The share of the log that is done, the events, their rate and the time left. */
export function describeProgress(progress: RebuildProgress, barWidth = 0): string {
  const { events, position, target, eventsPerSecond, secondsLeft } = progress;
  const share = target > 0 ? Math.min(position / target, 1) : 1;
  const bar = barWidth > 0 ? `[${'#'.repeat(Math.floor(share * barWidth)).padEnd(barWidth, '-')}] ` : '';
  const rate = `${events.toLocaleString('en')} events, ${eventsPerSecond.toLocaleString('en')}/s`;
  const left = secondsLeft === null || share === 1 ? '' : `, ${duration(secondsLeft)} left`;
  return `${bar}${Math.floor(share * 100)}%, ${rate}${left}`;
}

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
