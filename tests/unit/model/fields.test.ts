import { describe, expect, test } from 'vitest';
import { credentialProblem } from '$lib/model/credentials';
import * as fields from '$lib/model/fields';
import { limits } from '$lib/model/limits';
import { times } from '../../support/operations';

const { formatValue, parseValue, valueProblem } = fields;

const TYPES = {
  line: {
    field: fields.text('It'),
    good: ['Rex', '<b>"O\'Neil"</b>', 'javascript:alert(1)', '__proto__', '🐕', 'x'.repeat(500)],
    bad: [
      [5, 'must be text'],
      ['x'.repeat(501), 'is too long: at most 500 characters'],
      ['a\0b', 'contains a NUL character'],
      ['a\ud83d', 'contains half of a character'],
      ['\udc15a', 'contains half of a character'],
      [' \t', 'must not be blank'],
      ['a\nb', 'must be a single line'],
      ['a\rb', 'must be a single line']
    ],
    typed: [['  Rex ', 'Rex']]
  },
  paragraphs: {
    field: fields.text('It', { style: 'paragraphs' }),
    good: ['a\n\nb', 'x'.repeat(limits.paragraphs)],
    bad: [['x'.repeat(limits.paragraphs + 1), 'is too long: at most 50,000 characters']],
    typed: [['a\nb\n', 'a\nb']]
  },
  location: {
    field: fields.text('It', { style: 'location' }),
    good: ['C:\\Music\\a.mp3', 'x'.repeat(limits.location)],
    bad: [['x'.repeat(limits.location + 1), 'is too long: at most 2,000 characters']],
    typed: [[' /music/a.mp3', '/music/a.mp3']]
  },
  email: {
    field: fields.text('It', { style: 'email' }),
    good: ['a+b@example.com', 'zoë@bücher.example'],
    bad: ['a', 'a@', 'a b@c', 'a@b@c'].map((value) => [value, 'must be an address like']),
    typed: [['a@example.com ', 'a@example.com']]
  },
  textSet: {
    field: fields.textSet('It'),
    good: [['a', 'b'], times(limits.setSize, String)],
    bad: [
      ['a', 'must be a list'],
      [['a', 'b\0'], 'contains a NUL character'],
      [times(limits.setSize + 1, String), 'has too many items: at most 1,000']
    ],
    typed: [['a, b;a\nc,,', ['a', 'b', 'c']]]
  },
  number: {
    field: fields.number('It', { min: -1, max: 10 }),
    good: [-1, 0, 0.25, 10],
    bad: [-1.5, 11, NaN, Infinity, '5'].map((value) => [value, 'must be a number from -1 to 10']),
    typed: [
      ['2,5', 2.5],
      [' .5', 0.5],
      ['3.', 3],
      ['1e1', '1e1'],
      ['0x1', '0x1']
    ]
  },
  wholeNumber: {
    field: fields.number('It', { min: 1, max: 9, whole: true }),
    good: [1, 9],
    bad: [[1.5, 'must be a whole number from 1 to 9']],
    typed: [['07', 7]]
  },
  date: {
    field: fields.date('It'),
    good: ['2024-02-29', '0999-01-01'],
    bad: ['2023-02-29', '2024-13-01', '2024-1-1', '1/2/2024', 2024].map((value) => [
      value,
      'must be a date like'
    ]),
    typed: [[' 2024-03-31 ', '2024-03-31']]
  },
  duration: {
    field: fields.duration('It'),
    good: [0, 59, 185, 3_723],
    bad: [-1, 1.5, 3_600_001, '3:05'].map((value) => [value, 'must be minutes and seconds']),
    typed: [
      ['3:05', 185],
      ['1:02:03', 3_723],
      ['90', 90],
      ['3:75', '3:75']
    ]
  },
  choice: {
    field: fields.choice('It', { kg: 'Kilos', lb: 'Pounds' }),
    good: ['kg', 'lb'],
    bad: ['Kilos', 'toString', '__proto__', 1].map((one) => [one, 'must be one of: Kilos, Pounds']),
    typed: [['kg ', 'kg']]
  },
  rating: {
    field: fields.rating('It'),
    good: [1, 5],
    bad: [0, 6, 2.5, '3'].map((value) => [value, 'must be from 1 to 5 stars']),
    typed: [
      ['★★★☆☆', 3],
      ['4/5', 4],
      ['2 stars', 2],
      ['4.5', '4.5']
    ]
  },
  url: {
    field: fields.text('It', { style: 'url' }),
    good: ['https://example.com/a?b=c', 'http://nas:8080'],
    bad: ['javascript:alert(1)', 'example', 'https://a b'].map((one) => [
      one,
      'must be a web address'
    ]),
    typed: [[' example.com/a ', 'https://example.com/a']]
  },
  flag: {
    field: fields.flag('It'),
    good: [true],
    bad: [false, 'yes', 1].map((value) => [value, 'must be yes or left empty']),
    typed: [[' Yes', true]]
  },
  position: {
    field: fields.position('It'),
    good: ['a0', 'Zz', 'a0V', 'b00'],
    bad: ['a', 'a00', 'b0', 'a!', '10', 0].map((value) => [value, 'must be a place in the list']),
    typed: [['a1', 'a1']]
  },
  reference: {
    field: fields.reference('It', 'pet'),
    good: ['0190c3a2-7f6e-7000-8000-000000000000'],
    bad: ['short', 'UPPER-CASE', "x' or 1=1--", 7].map((one) => [one, 'must refer to a record']),
    typed: [['abcdefgh', 'abcdefgh']]
  },
  referenceSet: {
    field: fields.referenceSet('It', 'pet'),
    good: [['abcdefgh', 'ijklmnop']],
    bad: [[['abcdefgh', '?'], 'must refer to a record']],
    typed: [['abcdefgh', ['abcdefgh']]]
  }
};

describe.each(Object.entries(TYPES))('a %s field', (_, { field, good, bad, typed }) => {
  test('takes good values, and reads back what it shows', () => {
    for (const value of good) {
      expect(valueProblem(field, value)).toBeUndefined();
      expect(parseValue(field, formatValue(field, value))).toEqual(value);
    }
  });

  test('says what is wrong with a bad value', () => {
    for (const [value, words] of bad) expect(valueProblem(field, value)).toContain(`It ${words}`);
  });

  test('reads what people type, and blank text as no value', () => {
    for (const [text, value] of typed) expect(parseValue(field, text)).toEqual(value);
    expect(parseValue(field, ' ')).toBeNull();
  });

  test('may be empty unless it is required', () => {
    for (const empty of [undefined, null, '', []]) {
      expect(valueProblem({ ...field, required: false }, empty)).toBeUndefined();
      expect(valueProblem({ ...field, required: true }, empty)).toBe('It is required.');
    }
  });
});

test.each([
  ['username', ['a', 'Ada.L_9-', 'a'.repeat(40)], ['', '.a', 'a b', 'a@b', 'é', 'a'.repeat(41)]],
  ['email', ['a@b'], ['', 'a', 'a\0@b', `a@${'b'.repeat(253)}`]],
  ['displayName', ['', 'Zoë <3'], ['a\nb', 'a'.repeat(501)]],
  ['password', ['12345678', '🐕'.repeat(256)], ['1234567', '🐕'.repeat(7), 'a'.repeat(257)]]
])('the rule for an account’s %s tells good from bad', (rule, good, bad) => {
  expect(good.filter(credentialProblem[rule])).toEqual([]);
  expect(bad.filter(credentialProblem[rule])).toEqual(bad);
});
