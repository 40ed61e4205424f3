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
    .map(
      ([tag, all]) =>
        `<${tag}${Object.entries(all)
          .map(([k, v]) => ` ${k}="${v}"`)
          .join('')}/>`
    );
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
