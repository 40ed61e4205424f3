import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import createClient from 'openapi-fetch';
import generateTypes, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { TYPE_LABELS } from '$lib/model/definitions/types';
import { listed, newChoice, newField, newList } from '../../support/definitions';
import { scratchFolder } from '../../support/scratch';
import { withScript } from './setting';

/** It is checked against the generated types, and then run. */
const PROGRAM = `
import type { Client } from 'openapi-fetch';
import type { paths } from './api';

export async function run(client: Client<paths>) {
  const made = await client.POST('/lists/books', { body: { fields: { name: 'Emma', choice: 'Top', number: 3 } } });
  const params = { path: { id: made.data!.id } };
  await client.PATCH('/lists/books/{id}', { params, body: { fields: { number: null } } });
  const page = await client.GET('/lists/books', { params: { query: { choice: 'Top' } } });
  // @ts-expect-error
  const refused = await client.POST('/pets', { body: { fields: { name: 'Rex', sex: 'robot' } } });
  return [page.data!.items.map((item) => 'fields' in item && item.fields), refused.error!.error.field];
}`;

test('a validator accepts the document, and a client that is generated from it works', async () => {
  const kind = listed('books');
  const fields = Object.keys(TYPE_LABELS).map((type) =>
    newField(type.toLowerCase(), type, { kind, ...(/^link/.test(type) && { to: 'pet' }) })
  );
  const { script } = await withScript(
    [newList('books'), ...fields, newChoice('top', 'choice', 'Top')],
    { schema }
  );
  const document = () => script.get('openapi.json').then(({ bytes }) => JSON.parse(bytes));
  expect(await new Validator().validate(await document())).toEqual({ valid: true });

  const folder = scratchFolder();
  writeFileSync(join(folder, 'api.d.ts'), astToString(await generateTypes(await document())));
  writeFileSync(join(folder, 'run.ts'), PROGRAM);
  const library = dirname(createRequire(import.meta.url).resolve('openapi-fetch'));
  const options = {
    ...{
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022
    },
    paths: { 'openapi-fetch': [join(library, 'index.d.mts')] }
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([join(folder, 'run.ts')], options));
  expect(
    problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  ).toEqual([]);

  const code = ts.transpile(PROGRAM, { target: options.target, module: ts.ModuleKind.ES2022 });
  writeFileSync(join(folder, 'run.mjs'), code);
  const { run } = await import(join(folder, 'run.mjs'));
  const client = createClient({ baseUrl: 'https://satchel.example/api/v1', fetch: script.fetch });
  expect(await run(client)).toEqual([[{ name: 'Emma', choice: 'Top' }], 'sex']);
});
