// Numbers as people write them, with either decimal mark and with grouped digits.

export type DecimalMark = 'point' | 'comma';

/** Groups have three digits, except that in India those before the last have two. */
const shape = (group: string, mark: string): RegExp =>
  new RegExp(
    `^[-+]?([1-9]\\d{0,2}(${group}\\d{3})+|[1-9]\\d?(${group}\\d\\d)+${group}\\d{3}|\\d*)(${mark}\\d*)?$`
  );

const SHAPES = { point: shape("[,' ]", '\\.'), comma: shape("[.' ]", ',') };

/** The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and Burmese digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040];

const PLAIN_SIGNS: Record<string, string> = { '−': '-', '’': "'", '٫': '.', '٬': ' ' };

/** The text with its digits, signs and spaces as an English keyboard has them. */
export function withPlainDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[^ -~]/g, (sign) => {
      const code = sign.charCodeAt(0);
      const zero = ZEROS.find((one) => code >= one && code < one + 10);
      return zero ? String(code - zero) : (PLAIN_SIGNS[sign] ?? sign);
    });
}

/** What plain digits stand for, if they are well formed with that decimal mark. */
export function readNumber(digits: string, mark: DecimalMark): number | undefined {
  if (!/\d/.test(digits) || !SHAPES[mark].test(digits)) return undefined;
  return Number(digits.replace(mark === 'point' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.'));
}

export interface Separators {
  readonly decimal: string;
  readonly group: string;
}

const separators = new Map<string | undefined, Separators>();

/** @param locale is the reader's unless one is given. */
export function separatorsOf(locale?: string): Separators {
  let known = separators.get(locale);
  if (!known) {
    const parts = new Intl.NumberFormat(locale).formatToParts(1_000_000.5);
    const [decimal = '.', group = ''] = ['decimal', 'group'].map((type) =>
      withPlainDigits(parts.find((part) => part.type === type)?.value ?? '')
    );
    separators.set(locale, (known = { decimal, group }));
  }
  return known;
}

/** `toLocaleString` would set one up for each number, and a search index writes thousands. */
const ALL_DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumFractionDigits: 20 });

/** All of a number's digits, with the locale's decimal mark and no grouping. */
export function writeNumber(value: number, locale?: string): string {
  if (Number.isSafeInteger(value)) return String(value);
  return ALL_DIGITS.format(value).replace('.', separatorsOf(locale).decimal);
}
