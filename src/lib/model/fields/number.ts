import { readNumber, separatorsOf, withPlainDigits, writeNumber } from '../numerals';
import type { FieldBase, FieldOptions } from './field';

interface NumberOptions extends FieldOptions {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** Shown after it, and may be typed after it. */
  readonly unit?: string;
  /** The name of a choice field that holds its unit. */
  readonly unitFrom?: string;
  /** A sum of money, which may be typed with a currency sign. */
  readonly money?: boolean;
  /** The code of the currency that it is shown in. */
  readonly currency?: string;
  /** It is shown with its digits grouped, and at least this many decimals. */
  readonly decimals?: number;
  /** Three decimals are usual, as for kilograms, so 4,500 may not be thousands in any locale. */
  readonly thousandths?: boolean;
  /** What may stand in place of a number, and how a message sums that up. */
  readonly words?: { readonly all: readonly string[]; readonly summary: string };
}

export interface NumberField<V extends number | string = number>
  extends FieldBase<V>, NumberOptions {
  readonly type: 'number';
  /** The same field, for a record whose `unitFrom` field holds this unit. */
  inUnit(unit: string): NumberField<V>;
}

/** A minus, a sign before the digits, the digits, and a sign after them. */
const TYPED = /^(-?)((?:rs|kr|fr)\. ?|[^\d.,+-]*)([-+]?[.,]?\d(?:[\d.,' ]*\d)?[.,]?)(\D*)$/i;

/** "$", "US$", "kr". A cent sign would make it a hundredth. */
const CURRENCY_SIGN = /^(\p{L}{0,3}[^\P{Sc}¢]|kr|zł|kč|ft|fr|lei|rs?|円|元|원)$/iu;

/** "USD", "$" and "US$", as English and the reader's language write it. */
const signsOf = (currency: string): string[] =>
  (['code', 'symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    ['en-GB', undefined].flatMap((locale) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(0)
        .flatMap(({ type, value }) => (type === 'currency' ? value.toLowerCase() : []))
    )
  );

function isOwnSign(sign: string, { unit, money, currency }: NumberOptions): boolean {
  if (currency) return signsOf(currency).includes(sign.toLowerCase());
  if (unit) return [unit, `${unit}s`].some((one) => one.toLowerCase() === sign.toLowerCase());
  if (!money) return false;
  return CURRENCY_SIGN.test(sign) || Intl.supportedValuesOf('currency').includes(sign);
}

/** The digits that were typed, and any unit beside them that is not the field's own. */
function split(typed: string, options: NumberOptions): { digits: string; otherUnit?: string } {
  const match = typed.length > 60 ? null : TYPED.exec(withPlainDigits(typed).trim());
  const [, minus = '', before = '', digits = '', after = ''] = match ?? [];
  const signs = [before, after].map((sign) => sign.trim().replace(/\.$/, '')).filter(Boolean);
  const otherUnit = signs.find((sign) => !isOwnSign(sign, options));
  // The likes of ½ and ² turn into digits, which they are not.
  return /\p{No}/u.test(typed) ? { digits: '' } : { digits: minus + digits, otherUnit };
}

const fits = (value: number, { min, max, whole }: NumberOptions): boolean =>
  value >= min && value <= max && (!whole || value % 1 === 0);

/**
 * The numbers that digits can mean, the smaller first. Only one mark before three digits, as in
 * 1,250, can be read both ways. The locale settles that, unless the field makes its reading unlikely.
 */
function readingsOf(digits: string, options: NumberOptions, locale?: string): number[] {
  const both = new Set([readNumber(digits, 'point'), readNumber(digits, 'comma')]);
  const readings = [...both].filter((one) => one !== undefined);
  const [fraction, thousands] = readings.sort((a, b) => Math.abs(a) - Math.abs(b));
  if (fraction === undefined || thousands === undefined) return readings;

  const { decimal, group } = separatorsOf(locale);
  const isCoarse = options.whole || options.money;
  if (digits.includes(decimal)) {
    if (!isCoarse) return [fraction];
  } else if (isCoarse || (digits.includes(group) && !options.thousandths)) return [thousands];
  const fitting = readings.filter((one) => fits(one, options));
  return fitting.length ? fitting : [thousands];
}

const wordIn = (typed: string, { words }: NumberOptions): string | undefined => {
  const plain = typed.replace(/\s/g, '').replace(/[−–]/g, '-').toLowerCase();
  return words?.all.find((word) => word.toLowerCase() === plain);
};

export function number<const O extends NumberOptions>(
  label: string,
  options: O
): NumberField<O extends { words: object } ? number | string : number> & O {
  const { min, max, whole, unit, words } = options;
  const range = `a ${whole ? 'whole ' : ''}number${max < 1e12 ? ` from ${min} to ${max}` : ''}`;

  const field: NumberField<number | string> = {
    type: 'number',
    label,
    min,
    max,
    inUnit: (other) => number<NumberOptions>(label, { ...options, unit: other }),
    problem: (value) =>
      (typeof value === 'number' ? fits(value, options) : words?.all.includes(value as string))
        ? undefined
        : `must be ${range}${words ? `, ${words.summary}` : ''}`,
    parse(typed, locale) {
      const { digits, otherUnit } = split(typed, options);
      const [only, other] = otherUnit ? [] : readingsOf(digits, options, locale);
      return only !== undefined && other === undefined ? only : (wordIn(typed, options) ?? typed);
    },
    typingProblem(typed, locale) {
      const { digits, otherUnit } = split(typed, options);
      const own = options.currency ?? unit;
      if (otherUnit) return own && `must be in ${own}, not “${otherUnit}”`;
      const readings = readingsOf(digits, options, locale).map((one) => field.format(one, locale));
      if (readings.length > 1) return `could be ${readings.join(' or ')}: type the one you mean`;
    },
    format(value, locale) {
      if (typeof value === 'string') return value;
      const text = writeNumber(value, locale);
      // A fourth decimal tells a price of 1.299 from one of 1299.
      return value % 1 && readingsOf(text, options, locale).length > 1 ? `${text}0` : text;
    }
  };
  return Object.assign(field, options);
}
