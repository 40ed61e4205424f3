// Numbers as people type them into fields, in their own locales.
import { expect, test } from 'vitest';
import { song } from '$lib/collections/music/kinds';
import { weighIn } from '$lib/collections/pets/kinds';
import { formatValue, number, parseValue, typedProblem } from '$lib/model/fields';

const FIELDS = {
  goal: number('Funding goal', { min: 0, max: 1_000_000_000, money: true, decimals: 0 }),
  price: number('Price', { min: 0, max: 10_000_000, money: true, decimals: 2 }),
  grams: number('Weight', { min: 0, max: 100_000, unit: 'g' }),
  kilos: weighIn.fields.weight.inUnit('kg'),
  pounds: weighIn.fields.weight.inUnit('lb'),
  grade: number('Grade', {
    min: 0,
    max: 10_000,
    words: { all: ['A-', 'B+', 'absent'], summary: 'a letter such as B+' }
  }),
  year: song.fields.year
};

test.each([
  ['en', 'goal', '5,000', 5_000],
  ['en', 'goal', '$1,250,000', 1_250_000],
  ['en', 'goal', '5 000', 5_000],
  ['en', 'price', '1,299', 1_299],
  ['en', 'price', '£1,299.50', 1_299.5],
  ['en', 'price', '12,50 €', 12.5],
  ['en', 'price', 'USD 12.', 12],
  ['en', 'price', 'Rs. 450', 450],
  ['en', 'price', '$.99', 0.99],
  ['en', 'grams', '1,250 g', 1_250],
  ['en', 'grams', '1.250g', 1.25],
  ['en', 'kilos', '4,5', 4.5],
  ['en', 'kilos', '4.125 KG', 4.125],
  ['en', 'kilos', '0,125', 0.125],
  ['en', 'kilos', '25,500', 25.5],
  ['en', 'pounds', '10 lbs.', 10],
  ['en', 'grade', '8.125', 8.125],
  ['en', 'grade', ' b + ', 'B+'],
  ['en', 'grade', 'A−', 'A-'],
  ['en', 'grade', 'Absent', 'absent'],
  ['en-IN', 'goal', '₹1,25,000', 125_000],
  ['de', 'goal', '5.000', 5_000],
  ['de', 'price', '1.299,95 €', 1_299.95],
  ['de', 'kilos', '4,125', 4.125],
  ['de', 'kilos', '4.5', 4.5],
  ['de-CH', 'price', 'CHF 1’299.50', 1_299.5],
  ['fr', 'goal', '5\u202f000,5', 5_000.5],
  ['fr', 'goal', '5.000', 5_000],
  ['ar-EG', 'price', '١٬٢٩٩٫٥', 1_299.5],
  ['fa', 'year', '۱۹۹۹', 1_999],
  ['ja', 'price', '１，２９９円', 1_299]
])('in %s, the %s %s is %s', (locale, name, typed, value) => {
  expect(parseValue(FIELDS[name], typed, locale)).toBe(value);
  expect(typedProblem(FIELDS[name], typed, locale)).toBeUndefined();
});

test.each([
  ['en', 'kilos', '4,500', 'Weight could be 4.5 or 4500: type the one you mean.'],
  ['de', 'kilos', '4.500', 'Weight could be 4,5 or 4500: type the one you mean.'],
  ['fr', 'grams', '1.250', 'Weight could be 1,25 or 1250: type the one you mean.'],
  ['en', 'goal', '5.000', 'Funding goal could be 5 or 5000: type the one you mean.'],
  ['de', 'price', '1,299', 'Price could be 1,2990 or 1299: type the one you mean.'],
  ['en', 'kilos', '10 lb', 'Weight must be in kg, not “lb”.'],
  ['en', 'grams', '1.2 kg', 'Weight must be in g, not “kg”.'],
  ...['5k', '50¢', '1,2,3', '12,34.5', '1 2', '1½', '2²', '5-6', '-$5'].map((typed) => [
    'en',
    'price',
    typed,
    'Price must be a number from 0 to 10000000.'
  ]),
  ['en', 'year', '$1999', 'Year must be a whole number from 1 to 9999.'],
  ['en', 'grade', 'G', expect.stringContaining('a letter such as B+')]
])('in %s, the %s %s is refused', (locale, name, typed, message) => {
  expect(typedProblem(FIELDS[name], typed, locale)).toEqual(message);
});

test.each(['en', 'de', 'fr', 'de-CH', 'ar-EG'])(
  'in %s, a form reads back what it shows',
  (locale) => {
    for (const field of Object.values(FIELDS)) {
      for (const value of [1e-7, 0.125, 1.299, 4.5, 12.345, 1_299, 1_299.125]) {
        if (field.problem(value)) continue;
        expect(parseValue(field, formatValue(field, value, locale), locale)).toBe(value);
      }
    }
  }
);
