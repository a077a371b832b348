import type { Total } from '../api/resources';

// After ISO 4217. A browser's own digits are those in everyday use, which differ for some currencies.
const UNUSUAL_DIGITS: [digits: number, currencies: string][] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** How many decimal places a currency's minor unit has. */
export function digitsOf(currency: string): number {
  return UNUSUAL_DIGITS.find(([, currencies]) => currencies.includes(currency))?.[0] ?? 2;
}

/** Minor units as a plain decimal, such as "1250.5". Amounts stay text so that nothing is rounded. */
export function toDecimal(minor: number | string, currency: string): string {
  const digits = digitsOf(currency);
  const text = String(minor).padStart(digits + 1, '0');
  const point = text.length - digits;
  return `${text.slice(0, point)}.${text.slice(point)}`.replace(/\.?0*$/, '');
}

/** A plain decimal as minor units, or undefined if it is not an amount in this currency. */
export function toMinor(decimal: string, currency: string): number | undefined {
  const digits = digitsOf(currency);
  const [, whole, fraction = ''] = /^(?=\.?\d)(\d*)(?:\.(\d*?)0*)?$/.exec(decimal) ?? [];
  if (whole === undefined || fraction.length > digits) return undefined;
  const minor = Number(whole + fraction.padEnd(digits, '0'));
  return Number.isSafeInteger(minor) ? minor : undefined;
}

/** An amount as the reader's locale writes it. */
export function money({ value, currency }: { value: number | string; currency: string }): string {
  const decimal = toDecimal(value, currency);
  const digits = decimal.includes('.') ? digitsOf(currency) : 0;
  const options = { currency, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat(undefined, { style: 'currency', ...options }).format(decimal as `${number}`);
}

/** One total for each currency, the largest first. Currencies are never added to each other. */
export function sumByCurrency(totals: Total[]): Total[] {
  const sums = new Map<string, bigint>();
  for (const { currency, value } of totals) sums.set(currency, (sums.get(currency) ?? 0n) + BigInt(value));
  return [...sums]
    .sort(([, a], [, b]) => Number(b - a))
    .map(([currency, sum]) => ({ currency, value: String(sum) }));
}
