import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers.js';
import { inRoot, root } from '../../scripts/run.js';

const eslint = new ESLint({ cwd: root });

/** Lints code as if it were a file's, which must exist for it to have types. */
async function isRefused(filePath: string, code: string) {
  const script = `export const use = (text: string, set: Set<string>): unknown => [text, set, ${code}];`;
  const text = filePath.endsWith('.svelte') ? `<script lang="ts">${script}</script>` : script;
  const [{ messages, fatalErrorCount }] = await eslint.lintText(text, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages.some(({ ruleId }) => /baseline|no-restricted-syntax/.test(ruleId));
}

const NEWER = [
  'text.toWellFormed()',
  'set.union(set)',
  'set.values().map(String)',
  'Object.groupBy(set, String)',
  'URL.parse(text)',
  'AbortSignal.any([])',
  'document.body.showPopover()'
];
const OLD_ENOUGH = ['[...set].toSorted()', 'Object.keys(set).map(String)', 'structuredClone(set)'];

test.each(['src/lib/model/text.ts', 'src/lib/ui/Page.svelte', 'src/service-worker.ts'])(
  'lint refuses only what one of the oldest browsers lacks, in %s',
  async (file) => {
    for (const code of NEWER) expect(await isRefused(file, code), code).toBe(true);
    for (const code of OLD_ENOUGH) expect(await isRefused(file, code), code).toBe(false);
  }
);

test('the server may use what browsers lack', async () => {
  expect(await isRefused('src/hooks.server.ts', 'text.toWellFormed()')).toBe(false);
});

test('the README names the oldest browsers', () => {
  const { chrome, firefox, safari_ios } = OLDEST_BROWSERS;
  expect(readFileSync(inRoot('README.md'), 'utf8')).toContain(
    `Chrome or Edge ${chrome}, Firefox ${firefox}, or Safari and iOS ${safari_ios}`
  );
});
