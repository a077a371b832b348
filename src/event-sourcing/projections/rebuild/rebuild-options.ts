import { invalidField } from '../../annals-error.js';

/** What an operator can be doing to a projection. */
export type RebuildStep = 'prepare' | 'replay' | 'catch-up' | 'optimize' | 'complete' | 'abort' | 'rollback';

/** How far a step has got. */
export interface RebuildProgress {
  readonly name: string;
  readonly step: RebuildStep;
  /** The stored events that this step has applied. */
  readonly events: number;
  /** The position reached, and the one that the step is heading for. Both are 0 in a step that reads no events. */
  readonly position: number;
  readonly target: number;
  readonly eventsPerSecond: number;
  /** Null until there is something to go by. */
  readonly secondsLeft: number | null;
}

/** How the steps of a rebuild are sized, watched and stopped. */
export interface RebuildOptions {
  /** About the most events that are folded into one transaction. Default: 50,000. */
  readonly batchSize?: number;
  /** The connections that replay a `parallel` projection side by side. Default: 2. */
  readonly workers?: number;
  /** How long to wait for long transactions that hold the tables or write their events. Default: 60,000. */
  readonly timeoutMs?: number;
  /** Stops after the batch or the index under way, and keeps what is done, so that the rebuild can resume. */
  readonly signal?: AbortSignal;
  /** Called when a step starts, and after each batch. */
  readonly onProgress?: (progress: RebuildProgress) => void;
}

const RANGES = { batchSize: [1, 100_000], workers: [1, 32], timeoutMs: [0, 86_400_000] } as const;

export function checkOptions(options: RebuildOptions): void {
  for (const [name, [min, max]] of Object.entries(RANGES)) {
    const value = options[name as keyof typeof RANGES];
    if (value !== undefined && !(Number.isInteger(value) && value >= min && value <= max))
      throw invalidField('The rebuild', name, `must be a whole number from ${min} to ${max}`);
  }
}
