import { readNumber, withPlainDigits, type DecimalMark } from '$lib/model/numerals';

export interface Amount {
  readonly value: number;
  /** The unit or currency sign beside the number, in lower case. */
  readonly unit: string;
}

const AMOUNT = /^(-?)(\p{Sc}?) ?([-+]?[\d.,][\d.,' ]*)(e[-+]?\d+)? ?([\p{L}%°\p{Sc}]*)\.?$/u;

/** How accounts write a negative amount: ($45), (45.10) or 45,10-. A year in brackets is none. */
const DEBIT = /^\((?=.*[.,\p{Sc}])([^()-]+)\)$|^([\d.,]+[.,]\d\d)-$/u;

/** The code of the currency that a sign or a code stands for. A dollar is taken to be a US one. */
export const CURRENCIES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ $: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY', '₹': 'INR', '₩': 'KRW' }),
  ...'USD EUR GBP JPY CHF CAD AUD NZD SEK NOK DKK PLN CZK INR BRL MXN'
    .split(' ')
    .map((code) => [code.toLowerCase(), code] as const)
]);

/** The number in a cell, if it is well formed with that decimal mark. */
function parseAmount(cell: string, mark: DecimalMark): Amount | undefined {
  if (cell.length > 60) return undefined;
  const text = withPlainDigits(cell).toLowerCase().replace(DEBIT, '-$1$2');
  const [, minus = '', sign = '', digits = '', exponent, unit = ''] = AMOUNT.exec(text) ?? [];
  const value = readNumber(minus + digits.trim(), mark);
  // "$5k" is not five dollars.
  if (value === undefined || (sign && unit && !CURRENCIES.has(unit))) return undefined;
  return { value: exponent ? Number(value + exponent) : value, unit: unit || sign };
}

/** The amounts that a cell can mean: none, one, or two for the likes of 1,234. */
export function readingsOf(cell: string): Partial<Record<DecimalMark, Amount>> {
  const point = parseAmount(cell, 'point');
  // Wherever a dollar or pound sign comes first, the point marks decimals.
  if (point && (!/[.,]/.test(cell) || /^[-(]?[$£]/.test(cell))) return { point, comma: point };
  return { point, comma: parseAmount(cell, 'comma') };
}

/** Either reading, for what does not depend on the decimal mark. */
export const amountOf = (cell: string): Amount | undefined =>
  parseAmount(cell, 'point') ?? parseAmount(cell, 'comma');

const SECONDS: readonly [RegExp, number][] = [
  [/^(ms|msecs?|millis(econds)?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3_600]
];

/** The seconds in one of a unit of time. */
export const secondsIn = (unit: string): number | undefined =>
  SECONDS.find(([pattern]) => pattern.test(unit))?.[1];

/** "3:45", "0:03:45", "3m 45s" or "PT3M45S", in seconds. */
export function parseClock(cell: string): number | undefined {
  const text = cell.slice(0, 60).normalize('NFKC').toLowerCase();
  if (/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(text)) {
    return text.split(':').reduce((sum, part) => sum * 60 + Number(part.replace(',', '.')), 0);
  }
  if (!/^(pt)?(\d+ ?[a-z]+ ?){2,3}$|^pt\d+[hms]$/.test(text)) return undefined;
  let total = 0;
  for (const [, count, unit = ''] of text.matchAll(/(\d+) ?([a-z]+)/g)) {
    total += Number(count) * (secondsIn(unit) ?? NaN);
  }
  return Number.isNaN(total) ? undefined : total;
}
