import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const COMMAND = fileURLToPath(new URL('../../build/cli/satchel.js', import.meta.url));

/** Settings that the shell which runs the tests may hold for a server of its own. */
const SETTINGS =
  /^(DATABASE_URL|DATA_DIR|ORIGIN|PROXIES|SIGN_UP|PUBLISHING|LOG_LEVEL|TLS_CERT|TLS_KEY|FILES_DIR|S3_\w+|LARGEST_FILE|FILE_STORAGE|PUSH_\w+)$/;
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !SETTINGS.test(name))
);

/** Runs the command to its end, whatever its exit code. */
export const satchel = (args: string[], env: Record<string, string> = {}) =>
  promisify(execFile)(process.execPath, [COMMAND, ...args], {
    env: { ...ENV, ...env },
    timeout: 60_000
  }).then(
    (output) => ({ ...output, code: 0 }),
    ({ stdout, stderr, code }) => ({ stdout, stderr, code })
  );

export interface ServerOptions {
  /** More arguments for `satchel serve`. */
  args?: string[];
  env?: Record<string, string>;
  /** A command that runs the server's, given to it as arguments. It must `exec` them. */
  through?: string[];
  /** An installed `satchel`, to run instead of the checkout's. */
  program?: string;
}

/** The built server in a process of its own, on a free loopback port with its own data folder. */
export class TestServer {
  url = '';
  /** All that it has printed, across restarts. */
  output = '';
  readonly #folder = mkdtempSync(join(tmpdir(), 'satchel-'));
  readonly data = join(this.#folder, 'data');
  #process: ChildProcess | undefined;

  static async start(options: ServerOptions = {}) {
    const server = new TestServer(options);
    try {
      await server.restart();
    } catch (error) {
      await server.dispose();
      throw error;
    }
    return server;
  }

  private constructor(private options: ServerOptions) {}

  get pid() {
    return this.#process?.pid;
  }

  get exitCode() {
    return this.#process?.exitCode;
  }

  /** What it has logged, across restarts. */
  get log() {
    return (this.output.match(/^{"time.*}$/gm) ?? []).map((line) => JSON.parse(line));
  }

  /** Runs another command on its database. */
  run(...args: string[]) {
    return satchel([...args, '--data', this.data], this.options.env);
  }

  /** Asks it to stop, as an operator would. */
  stop() {
    return this.#end('SIGTERM');
  }

  /** Ends it with no chance to finish anything. */
  kill() {
    return this.#end('SIGKILL');
  }

  /** Starts it on the same port and data, after stopping it if it is running. */
  async restart(options = this.options) {
    await this.stop();
    this.options = options;
    const { args = [], env, through = [], program: installed } = options;
    const port = this.url ? new URL(this.url).port : '0';
    const serve = ['serve', '--host', '127.0.0.1', '--port', port, '--data', this.data, ...args];
    const command = installed ? [installed] : [process.execPath, COMMAND];
    const [program, ...rest] = [...through, ...command, ...serve];
    const child = spawn(program as string, rest, { env: { ...ENV, ...env } });
    this.#process = child;

    const from = this.output.length;
    this.url = await new Promise((resolve, reject) => {
      const note = (text: string) => {
        this.output += text;
        const url = /running at (\S+)\n/.exec(this.output.slice(from))?.[1];
        if (url) resolve(url);
      };
      child.stdout.setEncoding('utf8').on('data', note);
      child.stderr.setEncoding('utf8').on('data', note);
      child.once('error', reject);
      child.once('close', () => reject(new Error(`The server did not start:\n${this.output}`)));
    });
  }

  /** Ends it and deletes its data. */
  async dispose() {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  async #end(signal: NodeJS.Signals) {
    const child = this.#process;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    const closed = once(child, 'close');
    child.kill(signal);
    await closed;
  }
}
