import { expect, test } from 'vitest';
import { compareText } from '$lib/model/order';
import { byteLength, counted, nameKey, searchKey, sortKey } from '$lib/model/text';

test.each([
  ['Adele', ' aDELE\t'],
  ['Pink Floyd', 'pink \u00a0 floyd'],
  ['Zo\u00eb', 'ZOE\u0308'],
  ['Straße', 'STRASSE'],
  ['STRAẞE', 'strasse'],
  ['ΟΔΟΣ', 'οδοσ'],
  ['Кино', 'КИНО']
])('%j and %j are one name', (a, b) => expect(nameKey(a)).toBe(nameKey(b)));

test.each([
  ['Zoë', 'Zoe'],
  ['Pink Floyd', 'PinkFloyd'],
  ['AC/DC', 'AC-DC'],
  ['sıla', 'sila']
])('%j and %j are two names', (a, b) => expect(nameKey(a)).not.toBe(nameKey(b)));

test.each([
  ['Beyoncé', 'beyonce'],
  ['Mø & Łukasz', 'mo & lukasz'],
  ['Don’t', "don't"],
  ['ＡＢＢＡ', 'abba'],
  ['İstanbul', 'istanbul'],
  ['がっこう', 'がっこう'],
  ['방탄', '방탄']
])('%j is searched as %j', (text, key) => expect(searchKey(text)).toBe(key));

test('names sort as people expect', () => {
  const names = ['abba', 'Émile', 'Emma', 'Track 2', 'track 10', 'Zoe'];
  expect(names.toReversed().sort((a, b) => compareText(sortKey(a), sortKey(b)))).toEqual(names);
});

test('sizes are in bytes of UTF-8', () => {
  expect(['abc', 'é', '日', '🐕'].map(byteLength)).toEqual([3, 2, 3, 4]);
});

test('counts agree with their nouns', () => {
  const counts = [counted(0, 'pet'), counted(1, 'pet'), counted(1_200, 'entry', 'entries')];
  expect(counts).toEqual(['0 pets', '1 pet', '1,200 entries']);
});
