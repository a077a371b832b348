/** Text without case and accents, for order and search. Changing this needs a new version of the projection. */
export function fold(text: string | null): string {
  return (text ?? '')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replaceAll('ς', 'σ')
    .replaceAll('ß', 'ss');
}

/** The distinct words of a search, folded. */
export function wordsOf(search = ''): string[] {
  return [...new Set(fold(search).match(/\S+/g))];
}
