// Changes to the server's build that spare it two slow paths of Node 20.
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
