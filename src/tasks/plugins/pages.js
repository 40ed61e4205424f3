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
