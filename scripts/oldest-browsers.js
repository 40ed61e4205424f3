/**
 * The oldest browsers that the app runs in, by their names in the web-features package. The build
 * lowers syntax and CSS to them, and lint refuses a built-in or a web API that one of them lacks.
 */
export const OLDEST_BROWSERS = {
  chrome: '111',
  edge: '111',
  firefox: '115',
  safari: '16.4',
  safari_ios: '16.4'
};

/** The same, in Vite's words. */
export const BUILD_TARGET = Object.entries(OLDEST_BROWSERS).map(
  ([browser, version]) => browser.replace('safari_', '') + version
);
