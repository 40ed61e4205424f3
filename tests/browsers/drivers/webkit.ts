// WebKitGTK, in plain WebDriver: https://www.w3.org/TR/webdriver2/
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { freePort } from '../../../scripts/postgres.js';
import { WINDOW, type Driver, type Script } from './driver';

/** The key under which WebDriver gives an element's id. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015'
};

/**
 * `Cross-Origin-Opener-Policy` would move the first page to a new process, and now and then that
 * page never loads, whatever is on it.
 */
const ARGUMENTS = ['--automation', '--features=-CrossOriginOpenerPolicy'];

/** With no output, GStreamer keeps time by itself. PulseAudio's clock may stop after a seek. */
const NO_SOUND_CARD = ['pulse', 'pipewire', 'alsa', 'jackaudio', 'oss', 'oss4']
  .map((name) => `${name}sink:NONE`)
  .join();

/** Less than a step's patience, so that a step fails with the true cause. */
const FROZEN_AFTER_MS = 40_000;

/** Sends a command: a POST if it has a body. */
async function send<Value>(url: string, body?: object): Promise<Value> {
  const signal = AbortSignal.timeout(FROZEN_AFTER_MS);
  const post = body && { method: 'POST', body: JSON.stringify(body) };
  const response = await fetch(url, { ...post, signal }).catch((error) => {
    throw signal.aborted ? new Error(`WebKit is frozen: it does not answer ${url}.`) : error;
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function driverOf(session: string, close: () => Promise<void>): Driver {
  const command = (path: string, body = {}): Promise<void> => send(`${session}/${path}`, body);
  const run = <Result>(script: Script<never, unknown>, ...args: unknown[]): Promise<Result> =>
    send(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });
  return {
    visit: (url) => command('url', { url }),
    reload: () => command('refresh'),
    run,
    async find(script, ...args) {
      const found = await run<{ [ELEMENT]: string }>(script, ...args);
      const element = `element/${found[ELEMENT]}`;
      return {
        run: (script, ...args) => run(script, found, ...args),
        click: () => command(`${element}/click`),
        type: (text) => command(`${element}/value`, { text }),
        chooseFiles: (paths) => command(`${element}/value`, { text: paths.join('\n') })
      };
    },
    keys(keys) {
      const each = (type: string) => keys.map((key) => ({ type, value: KEYS[key] ?? key }));
      const actions = [...each('keyDown'), ...each('keyUp').reverse()];
      return command('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    screenshot: async () => Buffer.from(await send<string>(`${session}/screenshot`), 'base64'),
    close
  };
}

/** It has no headless mode, so each one gets a display of its own, where it keeps the focus. */
export async function startWebKit(): Promise<Driver> {
  const home = mkdtempSync(join(tmpdir(), 'satchel-webkit-'));
  const started: { child: ChildProcess; exited: Promise<unknown> }[] = [];

  /** Each leads a process group, so that its children end with it. */
  function start(program: string, args: string[], options: SpawnOptions): ChildProcess {
    const child = spawn(program, args, { detached: true, ...options });
    started.unshift({ child, exited: once(child, 'exit') });
    return child;
  }

  async function close(): Promise<void> {
    for (const { child, exited } of started) {
      if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid);
      await exited;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    const screen = `${WINDOW.width}x${WINDOW.height}x24`;
    const xvfb = start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen], {
      stdio: ['ignore', 'pipe', 'ignore']
    });
    const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(60_000) });

    const port = await freePort();
    // Nothing else is passed on, so it finds neither the user's desktop nor a proxy.
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${parseInt(display)}`,
      GST_PLUGIN_FEATURE_RANK: NO_SOUND_CARD
    };
    start('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
    const server = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => send(`${server}/status`), { timeout: 60_000 });

    const { sessionId } = await send<{ sessionId: string }>(`${server}/session`, {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { args: ARGUMENTS } } }
    });
    const session = `${server}/session/${sessionId}`;
    await send(`${session}/window/rect`, WINDOW);
    return driverOf(session, close);
  } catch (error) {
    await close();
    throw error;
  }
}
