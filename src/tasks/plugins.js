// What the app's build does beyond SvelteKit's own.
import { normalizePath } from 'vite';
import { inRoot } from './run.js';

/**
 * SvelteKit does without AsyncLocalStorage where there is none, and Satchel uses nothing that needs
 * it. Before Node 24 it slows every promise in the process.
 * @type {import('vite').Plugin}
 */
export const withoutAsyncStorage = {
  name: 'without-async-storage',
  apply: 'build',
  enforce: 'pre',
  config: () => ({ ssr: { noExternal: ['@sveltejs/kit'] } }),
  resolveId: (id, importer) =>
    id === 'node:async_hooks' && importer?.includes('@sveltejs/kit') ? '\0no-async-hooks' : null,
  load: (id) => (id === '\0no-async-hooks' ? 'export {}' : null)
};

/** The root layout, the error page and the home page. */
const HOME = /\/src\/routes\/\+\w+\.\w+$/;

/**
 * @param {string} id
 * @param {import('vite').Rolldown.ChunkingContext} graph
 * @returns {boolean} whether the home page imports the module, directly or not
 */
function isOnHome(id, graph) {
  const reached = new Set([id]);
  for (const one of reached) {
    if (HOME.test(one)) return true;
    for (const importer of graph.getModuleInfo(one)?.importers ?? []) reached.add(importer);
  }
  return false;
}

/**
 * Left alone, the bundler makes a file of every icon and component that two pages share. Small
 * files compress badly, and each is a request when the app is cached.
 * @type {import('vite').Plugin}
 */
export const fewerFiles = {
  name: 'fewer-files',
  apply: 'build',
  outputOptions(options) {
    if (this.environment.config.build.ssr || !options.dir?.endsWith('client')) return null;
    if (options.codeSplitting === false) return null;
    /** @type {import('vite').Rolldown.CodeSplittingGroup[]} */
    const groups = [
      { name: (id, graph) => (isOnHome(id, graph) ? 'home' : null), priority: 1 },
      { name: 'icons', test: /@lucide/ }
    ];
    return { ...options, codeSplitting: { groups } };
  }
};

/**
 * Has Lucide's icons drawn by `ui/Icon.svelte`.
 * @type {import('vite').Plugin}
 */
export const lightIcons = {
  name: 'light-icons',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === '../Icon.svelte' && importer?.includes('@lucide/svelte')
      ? normalizePath(inRoot('src/lib/ui/Icon.svelte'))
      : null
};
