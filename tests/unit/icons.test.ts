import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lightIcons } from '../../src/tasks/plugins/icons.js';

function markup(icon: string) {
  const file = `${process.cwd()}/node_modules/@lucide/svelte/dist/icons/${icon}.svelte`;
  expect(file).toMatch(lightIcons.transform.filter.id);
  return lightIcons.transform.handler(readFileSync(file, 'utf8')).code;
}

test('an icon’s paths become one, and each still starts from the origin', () => {
  expect(markup('x')).toContain('<path d="M18 6 6 18M0 0m6 6 12 12"/></svg>');
});

test('other shapes keep their attributes', () => {
  expect(markup('search')).toContain('<circle cx="11" cy="11" r="8"/>');
});
