const NUMBER = new Intl.NumberFormat();

/** A number with its thousands grouped. */
export function count(value: number): string {
  return NUMBER.format(value);
}

/** "1 event", "1,200 events". */
export function plural(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}
