import { inOrder } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { ingredientLine, type IngredientLine, type Recipe } from './kinds';

export const linesOf = (reader: Reader, { id }: Recipe): IngredientLine[] =>
  inOrder(reader.referring(ingredientLine, 'recipe', id));

/** One to a line, without the numbers or bullets that they may have been pasted with. */
export const stepsOf = ({ fields }: Recipe): string[] =>
  (fields.steps ?? '')
    .split('\n')
    .flatMap((line) => line.trim().replace(/^(\d+[.)]|[-*•])\s+/, '') || []);

const FRACTIONS = { '⅛': 1 / 8, '¼': 1 / 4, '⅓': 1 / 3, '½': 1 / 2, '⅔': 2 / 3, '¾': 3 / 4 };

const QUANTITY = String.raw`(?:\d+ )?\d+/[1-9]\d*|(?:\d+ ?)?[⅛¼⅓½⅔¾]|\d+(?:[.,]\d+)?`;
/** A quantity or a range at the start. Later numbers are sizes, as in "2 × 400 g". */
const LEADING = new RegExp(`^(${QUANTITY})(?:( ?[-–] ?| to )(${QUANTITY}))?`);

function valueOf(quantity: string): number {
  const parts = quantity
    .replace(/[⅛¼⅓½⅔¾]/, ' $&')
    .trim()
    .split(/ +/);
  return parts.reduce((sum, part) => {
    const [top = '', bottom = '1'] = part.normalize('NFKC').split(/[/⁄]/);
    // The comma in 1,000 groups digits, and the one in 1,5 is a decimal mark.
    return (
      sum + Number(top.replace(/(?<=^[1-9]\d*),(?=\d{3}$)/, '').replace(',', '.')) / Number(bottom)
    );
  }, 0);
}

function written(value: number, asDecimal: boolean): string {
  if (value >= 20) return String(Math.round(value));
  const whole = Math.floor(value);
  const [sign] =
    Object.entries(FRACTIONS).find(([, part]) => Math.abs(value - whole - part) < 0.01) ?? [];
  return sign && !asDecimal ? `${whole || ''}${sign}` : String(Number(value.toPrecision(3)));
}

/** An amount for more or fewer people. One without a number, such as "a pinch", stays as it is. */
export function scaled(amount: string, factor: number): string {
  if (factor === 1) return amount;
  const isMetric = /\d ?([km]?g|[mcd]?l)\b/i.test(amount);
  const times = (quantity: string): string => written(valueOf(quantity) * factor, isMetric);
  return amount.replace(LEADING, (_, from: string, dash?: string, to?: string) =>
    to ? times(from) + dash + times(to) : times(from)
  );
}
