// Fails if files import each other, directly or through others. Knip and ESLint's plugins leave out
// imports of types, which tie two files together for a reader just as much.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parse } from 'svelte/compiler';
import ts from 'typescript';
import { fail } from './run.js';

const files = new Set(
  process.argv.slice(2).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(js|ts|svelte)$/.test(name) && !name.includes('node_modules'))
      .map((name) => resolve(folder, name))
  )
);

/**
 * @param {string} file
 * @returns {string} its code, without a component's markup and styles
 */
function codeOf(file) {
  const text = readFileSync(file, 'utf8');
  if (!file.endsWith('.svelte')) return text;
  const { module, instance } = parse(text, { modern: true });
  return [module, instance].map((script) => script && text.slice(script.start, script.end)).join();
}

/**
 * @param {string} file
 * @returns {string[]} the files that it imports: at once, on demand or for their types
 */
function importsOf(file) {
  return ts.preProcessFile(codeOf(file)).importedFiles.flatMap(({ fileName: name }) => {
    if (!/^(\.|\$lib\b)/.test(name)) return [];
    const path = resolve(dirname(file), name.replace('$lib', resolve('src/lib')));
    const candidates = [path, `${path}.ts`, `${path}.js`, join(path, 'index.ts')];
    return candidates.find((candidate) => files.has(candidate)) ?? [];
  });
}

/** @type {Set<string>} */
const visited = new Set();

/**
 * @param {string} file
 * @param {string[]} importers the chain of imports that led to it
 * @returns {string[][]}
 */
function circlesFrom(file, importers) {
  if (importers.includes(file)) return [[...importers.slice(importers.indexOf(file)), file]];
  if (visited.has(file)) return [];
  visited.add(file);
  return [...new Set(importsOf(file))].flatMap((next) => circlesFrom(next, [...importers, file]));
}

const circles = [...files].flatMap((file) => circlesFrom(file, []));
if (circles.length) {
  const lines = circles.map((circle) => circle.map((file) => relative('.', file)).join(' > '));
  fail(['These files import each other. Move what they share into a third.', ...lines].join('\n'));
}
