// Starts real proxies with the recipes in docs/hosting.md, moved to loopback and a local certificate.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { inRoot } from '../../scripts/run.js';

export interface Site {
  folder: string;
  port: number;
  /** Satchel's host and port. */
  upstream: string;
  cert: string;
  key: string;
}

/** Every replacement must apply, so that no edit of a recipe lets a proxy reach beyond loopback. */
export function recipe(pattern: RegExp, replacements: [string | RegExp, string][]) {
  let text = pattern.exec(readFileSync(inRoot('docs/hosting.md'), 'utf8'))[1];
  for (const [from, to] of replacements) {
    if (text === (text = text.replace(from, to))) throw new Error(`The recipe lacks ${from}.`);
  }
  return text;
}

function start(folder: string, config: string, program: string, args: string[]) {
  writeFileSync(join(folder, 'config'), config);
  const env = { ...process.env, XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder };
  const child = spawn(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'inherit'] });
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill() && (await closed)));
}

export function caddy({ folder, port, upstream, cert, key }: Site) {
  const site = recipe(/```caddyfile\n([^`]+)/, [
    ['satchel.example.com {', `https://localhost:${port} {\nbind 127.0.0.1\ntls ${cert} ${key}`],
    ['127.0.0.1:3000', upstream]
  ]);
  const offline =
    '{\nadmin off\nauto_https off\nocsp_stapling off\ngrace_period 1s\nlog {\nlevel error\n}\n}\n';
  start(folder, offline + site, 'caddy', ['run', '--adapter', 'caddyfile', '--config', 'config']);
}

export function nginx({ folder, port, upstream, cert, key }: Site) {
  const site = recipe(/```nginx\n([^`]+)/, [
    ['listen 443', `listen 127.0.0.1:${port}`],
    [/listen \[::\].*/, ''],
    [/\S+fullchain.pem/, cert],
    [/\S+privkey.pem/, key],
    ['127.0.0.1:3000', upstream]
  ]);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`
  );
  const main = 'daemon off; master_process off; pid nginx.pid; events {}';
  const config = `${main} http { access_log off; ${paths.join(' ')} ${site} }`;
  start(folder, config, 'nginx', ['-p', folder, '-c', 'config', '-e', 'stderr']);
}
