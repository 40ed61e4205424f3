// The example in docs/adding-a-collection.md, as its reader would copy it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { schema as shipped } from '$lib/collections';
import { sampleOperations } from '$lib/collections/sample';
import { Schema } from '$lib/model/schema';
import { controlsOf } from '$lib/ui/form/controls';
import { serverWithAccounts } from '../../support/accounts';
import { create } from '../../support/operations';
import { Tab } from '../device/tab';

const guide = readFileSync('docs/adding-a-collection.md', 'utf8');
const blocks = [...guide.matchAll(/```ts\n\/\/ src\/lib\/collections\/books\/(\S+)\n(.*?)```/gs)];

// Inside the project, where imports resolve as they do in src.
mkdirSync('.svelte-kit', { recursive: true });
const folder = mkdtempSync(resolve('.svelte-kit/guide-'));
for (const [, name, code] of blocks) writeFileSync(join(folder, name), code);
afterAll(() => rmSync(folder, { recursive: true }));

test('it has under 40 lines, and compiles', () => {
  expect(blocks.map(([, name]) => name)).toEqual(['kinds.ts', 'look.ts', 'sample.ts']);
  expect(blocks.flatMap(([, , code]) => code.trimEnd().split('\n')).length).toBeLessThan(40);

  const files = blocks.map(([, name]) => join(folder, name));
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { '$lib/*': [resolve('src/lib/*')] }
  });
  const errors = files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source)
    ]);
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  ).toEqual([]);
});

test('it has a form, keeps its rules and syncs', async () => {
  const { collection: books, book } = await import(join(folder, 'kinds.ts'));
  const { sample } = await import(join(folder, 'sample.ts'));
  const schema = new Schema([...shipped.collections, books]);
  expect(controlsOf(schema, book).map(({ label, type }) => `${label}: ${type}`)).toEqual([
    'Title: value',
    'Writer: name',
    'Stars: value',
    'Finished: value'
  ]);

  const { backend, ada } = await serverWithAccounts({ schema });
  const open = () => Tab.open(backend.transport(ada), { schema, space: ada.account.space });
  const [phone, laptop] = [await open(), await open()];
  await phone.save(...sampleOperations(sample, '2030-01-01', () => crypto.randomUUID()));
  const early = await phone.replica.save([create('book', 'early', { name: 'Emma', stars: 4 })]);
  expect(early?.message).toBe('Finish it before you rate it.');
  for (const tab of [phone, laptop]) await tab.sync();
  expect(laptop.replica.reader.all(book)).toMatchObject([
    { slug: 'persuasion', fields: { stars: 5 } }
  ]);
});
