import fc from 'fast-check';
import { expect, test } from 'vitest';
import { song } from '$lib/collections/music/kinds';
import { owner } from '$lib/collections/pets/kinds';
import { Layer } from '$lib/model/layer';
import { applyMutation } from '$lib/model/rules/apply';
import { SearchIndex } from '$lib/ui/list/search-index';
import { Listing } from '$lib/ui/list/listing';
import { Library } from '../transfer/library';

const names = (records) => records.map(({ fields }) => fields.name);

test('names are in the order that people expect, and matches in the name come first', () => {
  const library = new Library();
  for (const name of ['Track 10', 'Émile', 'track 2', 'Emma', 'A track']) {
    library.create('song', { name, album: name === 'Emma' ? 'Tracks' : 'Other' });
  }
  const listing = new Listing(library.reader, song);
  const tracks = listing.search('TRACK');
  expect(names(listing.records)).toEqual(['A track', 'Émile', 'Emma', 'track 2', 'Track 10']);
  expect(names(tracks.best())).toEqual(['track 2', 'Track 10', 'A track', 'Emma']);
  expect(names(tracks.best(2, ({ fields }) => fields.name !== 'Track 10'))).toEqual([
    'track 2',
    'A track'
  ]);
  expect([tracks.size, ...names(tracks.all)]).toEqual([
    4,
    'A track',
    'Emma',
    'track 2',
    'Track 10'
  ]);
  expect(listing.search(' ').best()).toEqual(listing.records);
  expect(names(listing.search('emi oth').all)).toEqual(['Émile']);
});

const NAMES = ['ann', 'bo', 'cy', 'di'];
const name = fc.constantFrom(...NAMES);
const idOf = (kind: string) => fc.nat(3).map((n) => `${kind}-0000000${n}`);
const LINKS = { song: 'artist', pet: 'owner', artist: undefined, owner: undefined };
const operation = fc.constantFrom(...Object.entries(LINKS)).chain(([kind, link]) => {
  const id = idOf(kind);
  const change = (field, value) => fc.record({ [field]: fc.record({ value, seen: value }) });
  const changes = fc.oneof(change('name', name), ...(link ? [change(link, idOf(link))] : []));
  return fc.oneof(
    fc.tuple(id, name).map(([id, name]) => ({ op: 'create', id, kind, fields: { name } })),
    fc.record({ op: fc.constant('update'), id, changes }),
    fc.record({ op: fc.constantFrom('delete', 'restore', 'purge', 'merge'), id, into: id })
  );
});

test.each([song, owner])('a listing of $plural that follows changes equals a new one', (kind) => {
  const steps = fc.array(fc.tuple(operation, fc.nat(3)), { minLength: 80, maxLength: 120 });
  const property = fc.property(steps, (steps) => {
    const { reader, space } = new Library();
    const listing = new Listing(reader, kind);
    const seen = (one: Listing) => [
      one.size,
      one.latest,
      one.records,
      ...NAMES.map((query) => one.search(query).best())
    ];
    let at = 0;
    for (const [op, then] of steps) {
      const step = new Layer(space);
      applyMutation(step, [op], { schema: reader.schema, at: at++ % 7 });
      for (const record of step.changes.all()) space.put(record);
      listing.outdate(new Set(step.changes.ids()));
      if (then === 0) listing.prepareSearch().next();
      if (then === 1) expect(seen(listing)).toEqual(seen(new Listing(reader, kind)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('thousands of its records are put in its order, prepared or not', () => {
  const library = new Library();
  for (let n = 1_500; n > 0; n--) library.create('song', { name: `Song ${n}` });
  const listing = new Listing(library.reader, song);
  const some = library
    .all('song')
    .slice(200)
    .map(({ id }) => id);
  const ids = [...some, undefined, 'nobody-at-all', ...some.slice(0, 9)];
  const expected = Array.from({ length: 1_300 }, (_, n) => `Song ${n + 1}`);
  expect(names(listing.among(ids))).toEqual(expected);
  Array.from(listing.prepareSearch());
  expect(names(listing.among(ids))).toEqual(expected);
  expect(names(listing.latest)).toEqual(expected.slice(0, 5));
});

test('a search index finds the texts that hold every word, and no word across two of them', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength: 6 });
  const property = fc.property(fc.array(text), text, (texts, query) => {
    const { ranks, count } = new SearchIndex(texts).find(query);
    const found = texts.filter((_, index) => ranks[index]);
    expect(found).toHaveLength(count);
    const words = query.split(/\s+/);
    expect(found).toEqual(texts.filter((one) => words.every((word) => one.includes(word))));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a search of thousands finds each change, wherever its row is', () => {
  const library = new Library();
  const ids = Array.from({ length: 4_100 }, (_, n) =>
    library.create('song', { name: `Song ${n}` })
  );
  const listing = new Listing(library.reader, song);
  expect([...listing.prepareSearch()].length).toBeGreaterThan(1);
  const found = [];
  for (const n of [0, 1_999, 2_000, 4_099]) {
    library.apply([
      { op: 'update', id: ids[n], changes: { album: { value: 'Blue', seen: null } } }
    ]);
    listing.outdate(new Set([ids[n]]));
    found.push(`Song ${n}`);
    expect(names(listing.search('blue').all)).toEqual(found);
  }
});
