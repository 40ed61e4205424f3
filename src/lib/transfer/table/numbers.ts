import { readNumber, withPlainDigits, type DecimalMark } from '$lib/model/numerals';

export interface Amount {
  readonly value: number;
  /** What was typed beside the number, in lower case. */
  readonly unit: string;
}

const AMOUNT = /^[$€£¥]? ?([-+]?[\d.,][\d.,' ]*)(e[-+]?\d+)? ?([\p{L}%$€£¥]*)\.?$/u;

/** The number in a cell, if it is well formed with that decimal mark. */
function parseAmount(cell: string, mark: DecimalMark): Amount | undefined {
  if (cell.length > 60) return undefined;
  const text = withPlainDigits(cell).toLowerCase();
  const [, digits = '', exponent, unit = ''] = AMOUNT.exec(text) ?? [];
  const value = readNumber(digits.trim(), mark);
  if (value === undefined) return undefined;
  return { value: exponent ? Number(value + exponent) : value, unit };
}

/** The amounts that a cell can mean: none, one, or two for the likes of 1,234. */
export function readingsOf(cell: string): Partial<Record<DecimalMark, Amount>> {
  return { point: parseAmount(cell, 'point'), comma: parseAmount(cell, 'comma') };
}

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
