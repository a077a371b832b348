/** What stands in for text that has been erased. */
export const ERASED = '(erased)';

/** The text with a capital first letter. */
export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A share from 0 to 1 as a whole percentage. */
export function percent(share: number): string {
  return share.toLocaleString(undefined, { style: 'percent' });
}
