import type { Component } from './kinds';

export interface Total {
  readonly sum: number;
  /** How many components do not say, which makes the sum a lower bound. */
  readonly unknown: number;
}

export function totalOf(components: readonly Component[], field: 'weight' | 'price'): Total {
  const values = components.flatMap(({ fields }) => fields[field] ?? []);
  // In hundredths, so that 0.1 and 0.2 make 0.3.
  const sum = values.reduce((total, value) => total + Math.round(value * 100), 0) / 100;
  return { sum, unknown: components.length - values.length };
}

/** "640 g", or "8.215 kg" from a kilo up. */
export function formatGrams(grams: number, locale?: string): string {
  const [amount, unit] = grams < 1_000 ? [grams, 'g'] : [grams / 1_000, 'kg'];
  return `${amount.toLocaleString(locale, { maximumFractionDigits: 3 })} ${unit}`;
}
