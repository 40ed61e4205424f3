// What the app's build does beyond SvelteKit's own.
import { parseSync, Visitor } from 'vite';

/**
 * SvelteKit does without AsyncLocalStorage where there is none, and Satchel uses nothing that needs
 * it. Before Node 24 it slows every promise in the process.
 * @type {import('vite').Plugin}
 */
export const withoutAsyncStorage = {
  name: 'without-async-storage',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === 'node:async_hooks' && importer?.includes('@sveltejs/kit') ? '\0no-async-hooks' : null,
  load: (id) => (id === '\0no-async-hooks' ? 'export {}' : null)
};

/**
 * @param {string} code
 * @returns {string} the same, with `...null` before each spread that opens an object with more in it
 */
export function withEmptySpreads(code) {
  const cuts = [0];
  const visitor = new Visitor({
    ObjectExpression({ properties: [first, second] }) {
      if (first?.type === 'SpreadElement' && second) cuts.push(first.start);
    }
  });
  visitor.visit(parseSync('chunk.js', code).program);
  cuts.sort((a, b) => a - b);
  return cuts.map((start, index) => code.slice(start, cuts[index + 1])).join('...null, ');
}

/**
 * In Node 20 an object such as `{ ...base, more }` gets a new hidden class each time it is made.
 * That takes ten times as long, slows all code that reads the object, and fills the old heap. Only
 * a spread in first place does it, so the server's code gets one there that adds nothing.
 * @type {import('vite').Plugin}
 */
export const quickSpreads = {
  name: 'quick-spreads',
  apply: 'build',
  // Packages have such objects too, and would be left for adapter-node to bundle.
  config: () => ({ ssr: { noExternal: true, external: ['better-sqlite3', '@node-rs/argon2'] } }),
  applyToEnvironment: ({ config }) => config.consumer === 'server',
  // Any earlier, and the bundler would take them out again.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = withEmptySpreads(file.code);
    }
  }
};

/** The root layout, the error page and the home page. */
const HOME = /\/src\/routes\/\+\w+\.\w+$/;

/** The home page reaches these only through an index file, and uses nothing of them. */
const NOT_FOR_HOME = [
  /svelte\/src\/reactivity\/(map|set|url-search-params)\.js$/,
  /svelte\/src\/internal\/(.*\/)?(bindings\/(input|size)|shared\/clone)\.js$/,
  /\/model\/fields\/(choice-set|date-time)\.ts$/
];

/** The further collections' declarations and looks, and their own pages. */
const FURTHER = /\/collections\/further-looks\.ts$|\/src\/routes\/\(further\)\//;

/**
 * @param {string} id
 * @param {import('vite').Rolldown.ChunkingContext} graph
 * @returns {string | null} the file for the module, from what imports it, directly or not
 */
function groupOf(id, graph) {
  const reached = new Set([id]);
  let isShared = false;
  for (const one of reached) {
    if (HOME.test(one))
      return NOT_FOR_HOME.some((pattern) => pattern.test(id)) ? 'occasional' : 'home';
    if (FURTHER.test(one)) continue;
    const importers = graph.getModuleInfo(one)?.importers ?? [];
    isShared ||= !importers.length;
    for (const importer of importers) reached.add(importer);
  }
  if (isShared) return id.includes('@lucide') ? 'icons' : null;
  return [...reached].some((one) => one.endsWith('/further-looks.ts'))
    ? 'further'
    : 'further-pages';
}

/**
 * Left alone, the bundler makes a file of every icon and component that two pages share. Small
 * files compress badly, and each is a request when the app is cached.
 * @type {import('vite').Plugin}
 */
export const fewerFiles = {
  name: 'fewer-files',
  apply: 'build',
  // Otherwise the home page would still import them, for what running them might do.
  transform: { filter: { id: NOT_FOR_HOME }, handler: () => ({ moduleSideEffects: false }) },
  options(options) {
    // Groups that leave their shared imports out need this.
    return this.environment.config.build.ssr
      ? null
      : { ...options, preserveEntrySignatures: 'allow-extension' };
  },
  outputOptions(options) {
    if (this.environment.config.build.ssr || !options.dir?.endsWith('client')) return null;
    if (options.codeSplitting === false) return null;
    const groups = [{ name: groupOf }];
    return { ...options, codeSplitting: { groups, includeDependenciesRecursively: false } };
  }
};

/**
 * @param {[string, Record<string, string>][]} shapes
 * @returns {string} their markup, with the plain paths as one
 */
function markupOf(shapes) {
  const plain = shapes.filter(([tag, all]) => tag === 'path' && Object.keys(all).length === 1);
  // A path's first move counts from the origin, also when it is written as a relative one.
  const d = plain.map(([, { d = '' }]) => d.replace(/^m/, 'M0 0m')).join('');
  const others = shapes
    .filter((shape) => !plain.includes(shape))
    .map(([tag, all]) => `<${tag}${Object.entries(all).map(([k, v]) => ` ${k}="${v}"`).join('')}/>`);
  return `${d && `<path d="${d}"/>`}${others.join('')}`;
}

/**
 * Turns each of Lucide's icons into fixed markup, styled in `base.css`. Its own component has so
 * many options that icons were the costliest part of a row.
 * @type {import('vite').Plugin}
 */
export const lightIcons = {
  name: 'light-icons',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /@lucide\/svelte\/dist\/icons\/[\w-]+\.svelte$/ },
    handler(code) {
      const { node } = JSON.parse(/__iconData = (.*);/.exec(code)?.[1] ?? '');
      const svg = `<svg class="lucide" viewBox="0 0 24 24" aria-hidden="true">`;
      return { code: `${svg}${markupOf(node)}</svg>`, map: { mappings: '' } };
    }
  }
};

/**
 * SvelteKit imports a page and its layouts on every visit. Even a loaded module arrives only in a
 * later task, behind whatever else is waiting, so this keeps each one that has arrived.
 * @type {import('vite').Plugin}
 */
export const keptPages = {
  name: 'kept-pages',
  apply: 'build',
  transform: {
    filter: { id: /\/generated\/client-optimized\/app\.js$/ },
    handler: (code) => ({
      code: `${code}
        nodes.forEach((load, index) => {
          let kept;
          nodes[index] = async () => (kept ??= await load());
        });`,
      map: null
    })
  }
};
