import { expect, test } from 'vitest';
import {
  favouring,
  favouritesIn,
  logging,
  playOf,
  playsIn,
  tallied
} from '$lib/collections/music/listening';
import {
  LONGEST_QUEUE,
  moved,
  neighbour,
  queueOf,
  shuffled,
  unshuffled,
  withNext,
  type Queue
} from '$lib/collections/music/queue';
import { keptBy } from '$lib/device/files/kept-groups';
import { copyOf } from '$lib/model/copy';
import { albumKeyOf } from '$lib/collections/music/album-key';
import { fileFields, noise } from '../../support/files';
import { Library } from '../transfer/library';

const items = (ids: Iterable<string>) => Array.from(ids, (id) => ({ id, space: 's', song: id }));
const order = (queue: Queue) => queue.items.map(({ id }) => id).join('');
const newId = () => crypto.randomUUID();

test('shuffling keeps the current song, and can be taken back with the songs added meanwhile', () => {
  let place = 1;
  const mixed = shuffled(queueOf(items('abcde'), 2, 'off'), () => (place /= 2));
  expect([order(mixed), mixed.current]).toEqual(['cedba', 'c']);
  const longer = withNext(mixed, items('xy'));
  expect([order(longer), order(unshuffled(longer)), unshuffled(longer).current]).toEqual([
    'cxyedba',
    'abcxyde',
    'c'
  ]);
  expect(order(moved(longer, 'a', 1))).toBe('caxyedb');
});

test('what cannot play is passed over, and only repeating goes round the ends', () => {
  const step = (start, repeat, by, playable) =>
    neighbour(queueOf(items('abcd'), start, repeat), by, ({ id }) => playable.includes(id))?.id;
  expect([
    step(0, 'off', 1, 'ad'),
    step(2, 'off', 1, 'a'),
    step(2, 'all', 1, 'a'),
    step(0, 'all', -1, 'b'),
    step(1, 'all', 1, 'b'),
    step(1, 'all', 1, '')
  ]).toEqual(['d', undefined, 'a', 'b', 'b', undefined]);
});

test('a queue of a whole library holds the song that was chosen', () => {
  const queue = queueOf(items(Array.from({ length: 9_000 }, (_, n) => `${n}`)), 5_000, 'off');
  expect([queue.items.length, queue.current, queue.items[100].id]).toEqual([
    LONGEST_QUEUE,
    '5000',
    '5000'
  ]);
});

test('plays that two devices add to one record both count, and a thousand take ten records', () => {
  const library = new Library();
  const play = (time: number) => logging(library.reader, [playOf('a-song', time)], newId);
  library.apply([play(1)]);
  library.apply([play(3), play(2)]);
  expect(tallied(playsIn(library.reader), (id) => id).get('a-song')).toEqual({ count: 3, last: 3 });
  for (let time = 4; time <= 1_000; time++) library.apply([play(time)]);
  expect([library.all('playLog').length, playsIn(library.reader).length]).toEqual([10, 1_000]);
});

test('a song that two devices mark is one favourite', () => {
  const library = new Library();
  library.apply([1, 2].map(() => favouring(library.reader, 'a-song', true, newId)));
  expect(favouritesIn(library.reader)).toEqual(['a-song']);
  library.apply([favouring(library.reader, 'a-song', false, newId)]);
  expect(favouritesIn(library.reader)).toEqual([]);
});

function withPlaylist() {
  const library = new Library();
  const list = library.create('playlist', { name: 'Trip' });
  const songs = ['One', 'Two'].map((name) => library.create('song', { name, album: 'First' }));
  songs.forEach((id) =>
    library.create('attachment', fileFields(id, noise(9, id), { type: 'audio/wav' }))
  );
  const entry = library.create('entry', { playlist: list, song: songs[0], position: 'a0' });
  return { library, list, entry };
}

test('a kept playlist or album keeps the files of the songs that it has now', () => {
  const { library, list, entry } = withPlaylist();
  const kept = (group: string) => library.all('attachment').map(keptBy(library.reader, [group]));
  expect([kept(list), kept(albumKeyOf(library.reader, library.all('song')[0]))]).toEqual([
    [true, false],
    [true, true]
  ]);
  library.apply([{ op: 'delete', id: entry }]);
  expect(kept(list)).toEqual([false, false]);
});

test('a playlist that is copied to another space takes its songs’ audio along', () => {
  const [{ library }, other] = [withPlaylist(), new Library()];
  other.apply(copyOf(library.reader, library.all('playlist'), other.reader, newId).ops);
  expect(other.all('attachment').map(({ fields }) => [fields.host, fields.hash])).toEqual([
    [other.all('song')[0].id, library.all('attachment')[0].fields.hash]
  ]);
});
