/** Offered to collections. It stays when its last user goes, so that removing one edits no file. */
const FOR_COLLECTIONS = [
  'src/lib/collections/*.ts',
  'src/lib/model/{calendar,fields/index}.ts',
  'src/lib/ui/{Figures.svelte,list/FilterChips.svelte,list/Groups.svelte,transfer/exports.ts}',
  'tests/e2e/collections/*.ts'
];

/**
 * Knip finds the routes, the Playwright specs and the npm scripts by itself.
 * @type {import('knip').KnipConfig}
 */
export default {
  entry: [
    'src/cli/{satchel.ts,vite.config.js}',
    'tests/**/*.test.ts',
    'tests/bench/{run.ts,contenders/*.ts}',
    'tests/e2e/upgrades/record.ts',
    'tests/old-app/playwright.config.ts',
    ...FOR_COLLECTIONS
  ],
  // The benchmark's peers are a package of their own.
  project: ['{src,scripts,tests}/**/*.{js,ts,svelte,css}', '!tests/bench/peers/**'],
  compilers: {
    css: (/** @type {string} */ text) => text.match(/(?<=@)import '.+';/g)?.join('\n') ?? ''
  },
  ignoreBinaries: ['ffmpeg', 'openssl', 'pgbouncer', 'pulseaudio']
};
