import { v7 as newId } from 'uuid';
import { expect, test } from 'vitest';
import {
  appended,
  duplicated,
  entriesOf,
  lengthInWords,
  songsOf
} from '$lib/collections/music/playlists';
import { limits } from '$lib/model/limits';
import { Library } from '../transfer/library';

function mix(name = 'Mix') {
  const library = new Library();
  const { reader } = library;
  const list = library.create('playlist', { name });
  const [one, two] = ['One', 'Two'].map((name) => library.create('song', { name }));
  const add = (...songs) => library.apply(appended(reader, list, songs, newId));
  const names = (id = list) => songsOf(reader, entriesOf(reader, id)).map((s) => s.fields.name);
  return { library, list, one, two, add, names };
}

test('a song restored from the trash is back in its place, before those added since', () => {
  const { library, one, two, add, names } = mix();
  add(one, two);
  library.apply([{ op: 'delete', id: two }]);
  add(one);
  expect(names()).toEqual(['One', 'One']);
  library.apply([{ op: 'restore', id: two }]);
  expect(names()).toEqual(['One', 'Two', 'One']);
});

test('a copy keeps order and repeats, also when the name is as long as names get', () => {
  const { library, one, two, add, names } = mix('🎵'.repeat(limits.line / 2));
  add(two, one, two);
  const copy = newId();
  library.apply(duplicated(library.reader, library.all('playlist')[0], copy, newId));
  expect(names(copy)).toEqual(['Two', 'One', 'Two']);
  expect(library.space.get(copy).fields.name).toMatch(/^(🎵)+ \(copy\)$/u);
});

test.each([
  [[], '0 songs'],
  [[undefined], '1 song'],
  [[200, 3_500], '2 songs · 1:01:40'],
  [[200, undefined], '2 songs · at least 3:20']
])('durations %j read "%s"', (durations, words) => {
  expect(lengthInWords(durations.map((duration) => ({ fields: { duration } })))).toBe(words);
});
