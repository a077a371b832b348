import { UsageError } from '../annals-error.js';

const DEFAULT_EVERY = 100;

/** `#fields`, as written or as compilers rewrite them, and maps that are keyed by the instance. */
const HIDDEN_STATE = /\.#[\p{L}_$]|class_?private_?field|__privateGet|\.(?:get|set)\(this\s*[,)]/iu;

/** When an aggregate's state is stored, so that a load replays only the events after it. */
export interface SnapshotOptions {
  /** A new snapshot is due after this many events. Default: 100. */
  readonly every?: number;
  /** Raise it after changing code outside the class that `@On` methods call. Default: 1. */
  readonly version?: number;
}

export function snapshotPolicy(
  type: { name: string },
  options: boolean | SnapshotOptions = false,
): Required<SnapshotOptions> | undefined {
  if (options === false) return undefined;
  const { every = DEFAULT_EVERY, version = 1 } = options === true ? {} : options;
  for (const [name, value] of Object.entries({ every, version })) {
    if (Number.isSafeInteger(value) && value > 0) continue;
    throw new UsageError(
      'invalid-option',
      `snapshots.${name} of ${type.name} must be a whole number from 1, not ${value}.`,
    );
  }
  if (sourcesOf(type).some((source) => HIDDEN_STATE.test(source))) {
    throw new UsageError(
      'hidden-state',
      `${type.name} keeps state in #private fields or a WeakMap, which a snapshot cannot reach. ` +
        "Use TypeScript's private, or turn snapshots off.",
    );
  }
  return { every, version };
}

/** The code of a class and of its base classes. */
export function sourcesOf(type: object): string[] {
  if (!Object.hasOwn(type, 'prototype')) return [];
  return [Function.prototype.toString.call(type), ...sourcesOf(Object.getPrototypeOf(type) as object)];
}
