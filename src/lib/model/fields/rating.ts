import type { FieldBase, FieldOptions } from './field';

/** A whole number of stars. */
export interface RatingField extends FieldBase<number> {
  readonly type: 'rating';
}

export const MOST_STARS = 5;

export function rating(label: string, options?: FieldOptions): RatingField {
  return {
    type: 'rating',
    label,
    problem: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MOST_STARS
        ? undefined
        : `must be from 1 to ${MOST_STARS} stars`,
    parse(typed) {
      const [, stars, digit] = /^(?:([★*]+)☆*|(\d)(?: ?\/ ?5| stars?)?)$/.exec(typed.trim()) ?? [];
      return stars?.length ?? (digit ? Number(digit) : typed);
    },
    format: String,
    ...options
  };
}
