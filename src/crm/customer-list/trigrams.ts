// Trigrams are kept as the lexemes of a tsvector. That needs no extension, an entity can declare its index, and
// unlike pg_trgm it also serves words of one or two letters, in any script and whatever the server's locale.

/** The tsvector of a folded text: the up to three characters that start at each place of each word. */
export function toTrigrams(folded: string): string {
  return [...new Set(folded.match(/\S+/g)?.flatMap(startsOf))].map(quoted).join(' ');
}

/** The tsquery that the trigrams of every text with this word in it match. Those of a few others do too. */
export function toTrigramQuery(word: string): string {
  const starts = startsOf(word);
  if (starts.length < 3) return `${quoted(word)}:*`;
  return [...new Set(starts.slice(0, -2))].map(quoted).join(' & ');
}

function startsOf(word: string): string[] {
  return [...word].map((letter, at, letters) => letter + (letters[at + 1] ?? '') + (letters[at + 2] ?? ''));
}

function quoted(lexeme: string): string {
  return `'${lexeme.replace(/['\\]/g, '$&$&')}'`;
}
