import { expect, test } from 'vitest';
import { component } from '$lib/collections/gear/kinds';
import { formatGrams, totalOf } from '$lib/collections/gear/totals';
import { parseValue, typedProblem } from '$lib/model/fields';

test('totals are exact, and say how much they leave out', () => {
  const parts = [{ price: 0.1 }, { price: 0.2 }, {}].map((fields) => ({ fields }));
  expect(totalOf(parts, 'price')).toEqual({ sum: 0.3, unknown: 1 });
  expect([999, 8_215].map((grams) => formatGrams(grams, 'en'))).toEqual(['999 g', '8.215 kg']);
});

test('a price is money, and a weight is in grams', () => {
  const { price, weight } = component.fields;
  expect(parseValue(price, '£1,299.50', 'en')).toBe(1_299.5);
  expect(typedProblem(price, '1,299', 'de')).toBe(
    'Price could be 1,2990 or 1299: type the one you mean.'
  );
  expect(typedProblem(weight, '1.2 kg', 'en')).toBe('Weight must be in g, not “kg”.');
});
