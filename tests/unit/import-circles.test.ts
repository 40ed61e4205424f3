import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inRoot } from '../../scripts/run.js';
import { scratchFolder } from '../support/scratch';

test.each([
  ['a type', "import type { Props } from './Card.svelte';", 1],
  ['an import on demand', "export const load = () => import('./Card.svelte');", 1],
  ['only a comment', "// import './Card.svelte';", 0]
])('the check for circles, where %s leads back to a component', (_, code, status) => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, 'Card.svelte'),
    `<script lang="ts">import type { A } from './a';</script>`
  );
  writeFileSync(join(cwd, 'a.ts'), code);
  const result = spawnSync(process.execPath, [inRoot('scripts/import-circles.js'), '.'], { cwd });
  expect(result.status).toBe(status);
  expect(result.stderr.includes('Card.svelte > a.ts > Card.svelte')).toBe(!!status);
});
