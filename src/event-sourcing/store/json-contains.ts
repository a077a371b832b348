/** PostgreSQL's `whole @> part` for JSON objects. */
export function jsonContains(whole: unknown, part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return whole === part;
  if (typeof whole !== 'object' || whole === null) return false;
  if (Array.isArray(part)) {
    return Array.isArray(whole) && part.every((wanted) => whole.some((item) => jsonContains(item, wanted)));
  }
  return (
    !Array.isArray(whole) &&
    Object.entries(part).every(
      ([key, wanted]) => Object.hasOwn(whole, key) && jsonContains(whole[key as keyof object], wanted),
    )
  );
}
