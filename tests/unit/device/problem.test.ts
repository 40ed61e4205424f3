import Dexie from 'dexie';
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, onTestFinished, test } from 'vitest';
import { writeChunks } from '$lib/device/store/chunks';
import { storageProblem } from '$lib/device/store/problem';
import { Store } from '$lib/device/store/store';
import { NOT_LOADED, RequestFailed } from '$lib/device/sync/transport';

const FULL = 'storage is full';
const quota = new DOMException('No room', 'QuotaExceededError');
const aborted = new DOMException('Aborted', 'AbortError');

/** A database with two chunks, whose later writes fail for each row in turn with these errors. */
async function failingWith(...errors: Error[]) {
  const store = new Store('satchel', { indexedDB: new IDBFactory(), IDBKeyRange });
  onTestFinished(() => store.close());
  await writeChunks(store, 'space', 0, ['[]', '[]']);
  store.close();
  const failed = { numFailures: errors.length, failures: { ...errors }, lastResult: undefined };
  store.use({
    stack: 'dbcore',
    name: 'failing',
    create: (core) => ({
      table: (name) => ({ ...core.table(name), mutate: () => Dexie.Promise.resolve(failed) })
    })
  });
  await store.open();
  return store;
}

test.each([
  ['BulkError', (store: Store) => writeChunks(store, 'space', 2, ['[]', '[]'])],
  ['ModifyError', (store: Store) => store.chunks.toCollection().modify({ json: '' })]
])('a full disk is found among the failures of a %s', async (name, write) => {
  const error = await write(await failingWith(aborted, quota)).catch((error) => error);
  expect(error).toBeInstanceOf(Dexie[name]);
  expect(storageProblem(error)).toContain(FULL);
});

test.each([
  ['by itself', quota],
  ['two wrappers deep', new Dexie.DatabaseClosedError(new Dexie.OpenFailedError(quota))],
  ['as a cause', new Error('Not saved', { cause: new Dexie.AbortError(quota) })],
  ['among several', new AggregateError([aborted, quota])],
  ['in Chromium’s words', new DOMException('IO error: FILE_ERROR_NO_SPACE', 'UnknownError')],
  ['in SQLite’s words', new DOMException('database or disk is full', 'UnknownError')],
  ['in Firefox’s words', { name: 'NS_ERROR_FILE_NO_DEVICE_SPACE' }]
])('a full disk is known %s', (_, error) => {
  expect(storageProblem(error)).toContain(FULL);
});

test('another fault is named by its cause, not by its wrapper', async () => {
  const store = await failingWith(new DOMException('Lost', 'UnknownError'));
  const error = await writeChunks(store, 'space', 2, ['[]']).catch((error) => error);
  expect(storageProblem(error)).toContain('not working (UnknownError)');
});

test('an error that says nothing, or is its own cause, still gets advice', () => {
  const circular = new TypeError('Again');
  circular.cause = circular;
  expect(storageProblem(circular)).toContain('(TypeError)');
  for (const error of [undefined, null, 'text']) {
    expect(storageProblem(error)).toContain('no reason given');
  }
});

test('what could not be fetched is not blamed on the storage', () => {
  expect(storageProblem(new RequestFailed('code', NOT_LOADED))).toBe(NOT_LOADED);
});
