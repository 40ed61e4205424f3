import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../build/cli/satchel.js', import.meta.url));

/** Settings that the shell which runs the tests may hold for a server of its own. */
const UNSET = { ORIGIN: undefined, PROXIES: undefined };

export interface ServerOptions {
  /** More arguments for `satchel serve`. */
  args?: string[];
  env?: Record<string, string>;
  /** A command that runs the server's, given to it as arguments. It must `exec` them. */
  through?: string[];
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
    const { args = [], env, through = [] } = options;
    const port = this.url ? new URL(this.url).port : '0';
    const serve = ['serve', '--host', '127.0.0.1', '--port', port, '--data', this.data, ...args];
    const [program, ...rest] = [...through, process.execPath, COMMAND, ...serve];
    const child = spawn(program as string, rest, { env: { ...process.env, ...UNSET, ...env } });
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
