// The least that a SvelteKit app can cost: one page of one line, which a service worker serves.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { inRoot } from '../../scripts/run.js';

const FILES = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
    export default { plugins: [sveltekit()] };`,
  'svelte.config.js': `import adapter from '@sveltejs/adapter-node';
    export default { kit: { adapter: adapter() } };`,
  'src/app.html': `<!doctype html><html><head><meta name="viewport" content="width=device-width" />
    %sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>`,
  'src/routes/+page.js': 'export const ssr = false; export const prerender = true;',
  'src/routes/+page.svelte': '<ul><li aria-posinset="1">One row</li></ul>',
  'src/service-worker.js': `import { build, prerendered } from '$service-worker';
    const cached = () => caches.open('app').then((cache) => cache.addAll([...build, ...prerendered]));
    addEventListener('install', (event) => event.waitUntil(cached()));
    addEventListener('activate', (event) => event.waitUntil(clients.claim()));
    addEventListener('fetch', (event) => event.respondWith(caches.match(event.request)));`
};

/** Builds it with Satchel's own versions of the packages, and serves it on loopback. */
export async function withEmptyApp<T>(work: (url: string) => Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), 'satchel-empty-'));
  const server = createServer();
  try {
    for (const [path, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    symlinkSync(inRoot('node_modules'), join(folder, 'node_modules'));
    const env = { ...process.env, NODE_ENV: 'production' };
    execFileSync('npx', ['vite', 'build'], { cwd: folder, env, stdio: 'pipe' });
    const { handler } = await import(
      /* @vite-ignore */ pathToFileURL(join(folder, 'build/handler.js')).href
    );
    server.on('request', (request, response) =>
      ['/healthz', '/favicon.ico'].includes(request.url)
        ? response.end('ok')
        : handler(request, response)
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return await work(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
