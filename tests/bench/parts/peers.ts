import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRoot } from '../../../src/tasks/run.js';
import { RemoteAccount } from '../account';
import { library } from '../library';
import { bundle, Profile } from '../profile';
import { medians } from '../statistics';
import { timed, trial } from '../trial';

/** Those that queue edits make 1,000. TinyBase saves its whole store for each, so it makes few. */
const EDITS = { satchel: 1_000, pouchdb: 1_000, tinybase: 11, floor: 1_000 };
const PEERS = ['pouchdb', 'tinybase'];
const DRAINS = ['satchel', 'pouchdb'];

/** Satchel, its peers and the floor, on 10,000 songs. */
export async function peers({ server, runs }) {
  const items = library(10_000);
  const folder = mkdtempSync(join(tmpdir(), 'satchel-peers-'));
  const servers = fork(inRoot('tests/bench/peers/servers.js'), [folder], { cwd: folder });
  const answer = async () => (await once(servers, 'message'))[0];
  try {
    const url = await answer();
    const prepare = async (name: string) => {
      if (name === 'satchel') {
        const account = await RemoteAccount.signUp(server.url, items);
        return { url: server.url, setup: account.details, account };
      }
      servers.send({ name, items });
      return { url, setup: await answer() };
    };

    const results = {};
    for (const [name, edits] of Object.entries(EDITS)) {
      const script = await bundle(`${PEERS.includes(name) ? 'peers' : 'contenders'}/${name}`);
      results[name] = await medians(runs, () =>
        Profile.during(async (profile) => {
          const entrant = { script, ...(await prepare(name)) };
          const { page, figures } = await trial(profile, entrant, items, edits);
          if (!DRAINS.includes(name)) return figures;
          return { ...figures, drain: (await timed(page, 'drain', entrant.setup)).ms };
        })
      );
    }
    return results;
  } finally {
    servers.kill();
    await once(servers, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
}
