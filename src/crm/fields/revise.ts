/** The details with the changes that are not undefined, and the names of those that came out different. */
export function revise<Details extends object>(
  details: Details,
  changes: Partial<Details>,
): [Details, string[]] {
  const different = Object.entries(changes).filter(
    ([name, value]) =>
      value !== undefined && JSON.stringify(value) !== JSON.stringify(details[name as keyof Details]),
  );
  return [{ ...details, ...Object.fromEntries(different) }, different.map(([name]) => name)];
}
