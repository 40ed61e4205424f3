// An amount is scaled whole or not at all: half-scaled, it would look right and spoil the dish.
import { readNumber, writeNumber } from '$lib/model/numerals';

const FRACTIONS = ['⅛', '¼', '⅓', '⅜', '½', '⅝', '⅔', '¾', '⅞'];

const FRACTION = String.raw`(?:\d+[/⁄][1-9]\d*|[¼-¾⅐-⅞])`;
const MIXED = String.raw`\d+(?:[ -]| and | & )${FRACTION}|\d+[¼-¾⅐-⅞]`;
const QUANTITY = new RegExp(String.raw`(${MIXED}|${FRACTION}|\d*[.,]\d+(?:[.,]\d+)*|\d+)`);

const MEASURE = String.raw`(?:[kmd]?g|[mcd]?l|(?:kilo)?gram(?:me)?|(?:milli)?lit(?:re|er)|(?:fl\.? ?)?oz|ounce|lb|pound|c|cup|t|tsp|tbsp?|teaspoon|tablespoon|pint|pt|quart|qt|gallon|stick)s?\.?`;
const ROUGHLY = String.raw`(?:(?:about|approx|approximately|around|ca|circa|roughly|up to|at least|scant|heaped|generous)\.? ?|[~≈] ?)?`;

/** What may stand before the first number. After other words it may be a grade, as in "type 405". */
const OPENING = new RegExp(`^(?:${ROUGHLY}|(?:juice|zest) of )$`, 'i');
/** Before a number that is part of the amount too: a range, a sum, or the same in another unit. */
const GOES_ON = new RegExp(
  String.raw`^[\p{L} .]*?(?:[-–—+/]| (?:to|or|plus|and|bis|oder|à|ou) ) ?${ROUGHLY}$|^ ?${MEASURE},? ?\(?${ROUGHLY}$`,
  'iu'
);
/** Before the size of each, as in "2 × 400 g" and "1 (14 oz) can". */
const SIZE_FOLLOWS = /^ ?\($|(?:^|\s)[x×] ?$/i;
/** Words that hold an amount of their own. */
const SPELLED_OUT = /\b(?:half|quarter|third|one|two|three|four|(?:and|plus|or) an?)\b|\p{N}/iu;
/** After a number that describes the thing: "9-inch", "2%". */
const DESCRIBES = /^(?:-\p{L}| ?[%°"″])/u;

const fractionValue = (text: string): number => {
  const [top, bottom] = text.normalize('NFKC').split(/[/⁄]/);
  return Number(top) / Number(bottom);
};

/** @param unit is the text that follows, which settles whether 1,250 is a thousand or not. */
function valueOf(quantity: string, unit: string): number {
  const [, whole, fraction] =
    new RegExp(String.raw`^(?:(\d+)(?:[ -]| and | & |(?=[¼-¾⅐-⅞])))?(${FRACTION})$`).exec(
      quantity
    ) ?? [];
  if (fraction) {
    const part = fractionValue(fraction);
    // 11/2 is more likely one and a half that has lost its space.
    return part >= 1 && (whole || /^\d\d/.test(fraction)) ? NaN : Number(whole ?? 0) + part;
  }
  const [point, comma] = [readNumber(quantity, 'point'), readNumber(quantity, 'comma')];
  if (!point || !comma || point === comma) return point || comma || NaN;
  if (/^ ?(m?g|ml|grams?)\b/i.test(unit)) return Math.max(point, comma);
  return /^ ?(kg|l|lbs?|oz|cups?)\b/i.test(unit) ? Math.min(point, comma) : NaN;
}

function written(value: number, unit: string): string {
  if (value >= 20) return String(Math.round(value));
  const whole = Math.floor(value);
  const sign = FRACTIONS.find((one) => Math.abs(value - whole - fractionValue(one)) < 0.005);
  const isMetric = /^ ?([km]?g|[mcd]?l)\b/i.test(unit);
  return sign && !isMetric ? `${whole || ''}${sign}` : writeNumber(Number(value.toPrecision(3)));
}

/** "3 lb 24 oz" as "4 lb 8 oz". */
const carried = (amount: string): string =>
  amount.replace(/(?<![\d.,])(\d+)( ?lbs?) (\d+)( ?oz)\b/g, (_, lb, pounds, oz, ounces) => {
    const rest = oz % 16 ? ` ${oz % 16}${ounces}` : '';
    return `${Number(lb) + Math.floor(oz / 16)}${pounds}${rest}`;
  });

/** An amount for more or fewer people. Nothing if it has no number, or one whose meaning is unsure. */
export function scaled(amount: string, factor: number): string | undefined {
  if (factor === 1 || !amount) return amount;
  // Words and quantities take turns, and words come first and last.
  const pieces = amount.replace(/\s+/g, ' ').split(QUANTITY);
  const words = pieces.filter((_, index) => index % 2 === 0);
  if (words.length < 2 || words.some((text) => SPELLED_OUT.test(text))) return undefined;

  let result = '';
  for (let index = 1; index < pieces.length; index += 2) {
    const [before = '', quantity = '', after = ''] = pieces.slice(index - 1);
    if (index > 1 && (SIZE_FOLLOWS.test(before) || /^\D*\beach\b/i.test(after))) {
      // Whatever number comes after a size may be another size, or another amount.
      return index + 2 < pieces.length ? undefined : result + before + quantity + after;
    }
    if (!(index === 1 ? OPENING : GOES_ON).test(before) || DESCRIBES.test(after)) return undefined;
    // The unit of a range is at its end.
    const unit = /\p{L}/u.test(after.replace(/\b(to|or)\b/, ''))
      ? after
      : (pieces[index + 3] ?? after);
    const value = valueOf(quantity, unit) * factor;
    if (!value) return undefined;
    result += before + written(value, unit);
  }
  return carried(result + words.at(-1));
}
