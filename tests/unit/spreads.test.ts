import { expect, test } from 'vitest';
import { withEmptySpreads } from '../../src/tasks/plugins/server.js';

test.each([
  ['x = { ...a, b };', 'x = { ...null, ...a, b };'],
  ['x = {...{...a, b}, ...c};', 'x = {...null, ...{...null, ...a, b}, ...c};'],
  ['x = ["é🐕", { ...a, b }];', 'x = ["é🐕", { ...null, ...a, b }];']
])('the server’s build rewrites %s', (code, rewritten) => {
  expect(withEmptySpreads(code)).toBe(rewritten);
});

test.each([
  'x = { ...a };',
  'x = { b, ...a };',
  'x = [...a, b];',
  '({ ...rest } = a);',
  'x = "{ ...a, b }"; // { ...a, b }'
])('the server’s build leaves %s', (code) => {
  expect(withEmptySpreads(code)).toBe(code);
});
