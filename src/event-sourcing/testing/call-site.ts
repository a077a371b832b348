/** Makes an error that points to the line of the spec, though it is thrown after many awaits. */
export type CallSite = (message: string, cause?: unknown) => Error;

/** The place from which `method` was called. */
export function callSiteOf(method: (...args: never[]) => unknown): CallSite {
  const holder = { stack: '' };
  Error.captureStackTrace(holder, method);
  return (message, cause) => {
    const error = new Error(message, cause === undefined ? undefined : { cause });
    error.stack = [`Error: ${message}`, ...holder.stack.split('\n').slice(1)].join('\n');
    return error;
  };
}
