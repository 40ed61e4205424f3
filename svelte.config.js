import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ out: 'build/app' }),
    // One shell answers for every address, so its links cannot be relative to one of them.
    paths: { relative: false },
    serviceWorker: { register: false },
    // The server checks the origin of every write itself, whatever the content type.
    csrf: { trustedOrigins: ['*'] },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'style-src': ['self'],
        'style-src-attr': ['unsafe-inline'],
        // Pictures and audio are read from the device's database.
        'img-src': ['self', 'blob:'],
        'media-src': ['self', 'blob:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
        'frame-ancestors': ['none']
      }
    },
    typescript: {
      config(config) {
        config.include = config.include.filter(
          (/** @type {string} */ path) => !/tests?\//.test(path)
        );
      }
    }
  }
};
