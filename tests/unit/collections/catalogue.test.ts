import { v7 as newId } from 'uuid';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { further } from '$lib/collections/further';
import * as loaded from '$lib/collections/loaded';
import { sampleOperations, sampleRemoval } from '$lib/collections/sample';
import { sampleOf } from '$lib/collections/samples';
import { Schema } from '$lib/model/schema';
import { placesOf } from '$lib/ui/looks';
import { create } from '../../support/operations';
import { offline, Tab } from '../device/tab';
import { Library } from '../transfer/library';

test('a page that loads the rest knows every collection, with a look for each kind', async () => {
  const index = loaded.schema.link('pet', 'owner').index;
  await loaded.loadFurther();
  expect(loaded.schema.kinds).toEqual(schema.kinds);
  expect(loaded.schema.link('pet', 'owner').index).toBe(index);
  for (const { name, kinds } of schema.collections) {
    expect(Object.keys(loaded.looks.get(name).kinds).sort()).toEqual(
      kinds.map((kind) => kind.name).sort()
    );
  }
  const paths = schema.collections.flatMap(placesOf).map(({ path }) => path);
  expect(paths).toEqual([...new Set(paths)]);
});

test('the router knows the path of every further kind', () => {
  const paths = further.flatMap(({ kinds }) => kinds.flatMap(({ path }) => path ?? []));
  expect(loaded.FURTHER_PATHS.toSorted()).toEqual(paths.sort());
});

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

test('a waiting edit of a kind that a tab has not loaded shows once it has', async () => {
  const growing = new Schema(schema.collections.slice(0, 2));
  const tab = await Tab.open({ push: offline, pull: offline }, { schema: growing });
  const { store, space } = tab.replica;
  const ops = [create('topping', 'basil', { name: 'Basil' })];
  await tab.replica.write(() =>
    store.outbox.add({ id: newId(), ops, time: 1, space, status: 'waiting' })
  );
  expect(tab.replica.view.blocked.size).toBe(1);

  growing.include(further);
  await tab.replica.refresh();
  expect([tab.names('topping'), tab.replica.view.kinds(), tab.replica.view.blocked.size]).toEqual([
    ['Basil'],
    ['topping'],
    0
  ]);
});
