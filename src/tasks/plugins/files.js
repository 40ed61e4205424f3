// Which of the browser's files each module goes into.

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
