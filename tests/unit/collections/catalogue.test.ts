import { readdirSync, readFileSync } from 'node:fs';
import { v7 as newId } from 'uuid';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { sampleOperations, sampleRemoval } from '$lib/collections/sample';
import { sampleOf } from '$lib/collections/samples';
import { collectionLook, placesOf } from '$lib/ui/looks';
import { Library } from '../transfer/library';

const SOURCES = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
  /\.(ts|svelte)$/.test(file)
);

test('every folder is a collection of its name, with a look for each kind', () => {
  const folders = SOURCES.flatMap(
    (file) => /^lib.collections.(.*).kinds\.ts$/.exec(file)?.[1] ?? []
  );
  expect(schema.collections.map(({ name }) => name).sort()).toEqual(folders.sort());
  for (const collection of schema.collections) {
    expect(Object.keys(collectionLook(collection).kinds).sort()).toEqual(
      collection.kinds.map((kind) => kind.name).sort()
    );
  }
  const paths = schema.collections.flatMap(placesOf).map(({ path }) => path);
  expect(paths).toEqual([...new Set(paths)]);
});

test.each(schema.collections.filter(({ startsOn }) => !startsOn))(
  'nothing outside its own folders imports from $label',
  ({ name }) => {
    const inItsFolders = new RegExp(`(collections.|'\\.\\.?/)${name}[\\\\/]|\\(${name}\\)`);
    const importers = SOURCES.filter(
      (file) => !inItsFolders.test(file) && inItsFolders.test(readFileSync(`src/${file}`, 'utf8'))
    );
    expect(importers).toEqual([]);
  }
);

test('each kind comes after those that it points to, as imports rely on', () => {
  const order = schema.kinds.map(({ name }) => name);
  const backwards = order.flatMap((name, at) =>
    schema.get(name).links.filter(({ field }) => order.indexOf(field.to) >= at)
  );
  expect(backwards).toEqual([]);
});

test.each(schema.collections)(
  'the samples of $label have every main kind, and go without a trace',
  (collection) => {
    const library = new Library();
    library.apply(sampleOperations(sampleOf(collection), '2025-06-10', newId));
    expect(collection.kinds.filter(({ path, name }) => path && !library.all(name).length)).toEqual(
      []
    );
    library.apply(sampleRemoval(library.reader, collection.kinds));
    expect(library.state()).toEqual({});
  }
);
