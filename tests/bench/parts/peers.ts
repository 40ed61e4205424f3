import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRoot } from '../../../scripts/run.js';
import { RemoteAccount } from '../account';
import { library } from '../library';
import { bundle, Profile } from '../profile';
import { mediansOf } from '../statistics';
import { timed, trial } from '../trial';

/**
 * Those that queue edits make 1,000. TinyBase saves its whole store for each, so it makes few. Yjs
 * and Replicache do not say when an edit is stored, so theirs cannot be timed.
 */
const EDITS = { floor: 1_000, satchel: 1_000, yjs: 0, replicache: 0, pouchdb: 1_000, tinybase: 11 };
const PEERS = ['yjs', 'replicache', 'pouchdb', 'tinybase'];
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

    const measure = async (name: string) => {
      const script = await bundle(`${PEERS.includes(name) ? 'peers' : 'contenders'}/${name}`);
      return Profile.during(async (profile) => {
        const entrant = { script, ...(await prepare(name)) };
        const { page, figures } = await trial(profile, entrant, items, EDITS[name]);
        if (!DRAINS.includes(name)) return figures;
        return { ...figures, drain: (await timed(page, 'drain', entrant.setup)).ms };
      });
    };

    // They take turns, so that a slow minute of the machine does not fall on one of them alone.
    const results = Object.keys(EDITS).map((name) => ({ name, all: [] }));
    for (let run = 0; run < runs; run++) {
      for (const { name, all } of results) all.push(await measure(name));
    }
    return Object.fromEntries(results.map(({ name, all }) => [name, mediansOf(all)]));
  } finally {
    servers.kill();
    await once(servers, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
}
