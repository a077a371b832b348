/** An error that may carry a system code or, from PostgreSQL, an SQLSTATE and a severity. */
export type CodedError = Error & { code?: string; severity?: string };

/** An error and whatever it wraps, outermost first. */
export function causesOf(error: unknown): CodedError[] {
  const found = new Set<CodedError>();
  const visit = (candidate: unknown): void => {
    if (!isError(candidate) || found.has(candidate)) return;
    found.add(candidate);
    const { cause, driverError, errors } = candidate as Error & { driverError?: unknown; errors?: unknown };
    [cause, driverError, ...(Array.isArray(errors) ? (errors as unknown[]) : [])].forEach(visit);
  };
  visit(error);
  return [...found];
}

/** Unlike `instanceof`, this also knows the errors of another realm, such as Node's own under Jest. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}
