/** The error of a check that must fail. */
export const failureOf = (check: PromiseLike<unknown>): PromiseLike<any> =>
  check.then(
    () => Promise.reject(new Error('It passed.')),
    (error) => error,
  );
