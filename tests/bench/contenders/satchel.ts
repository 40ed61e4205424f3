import { schema } from '$lib/collections';
import { song } from '$lib/collections/music/kinds';
import { Workspace } from '$lib/device/browser/workspace';
import { pushAll } from '$lib/device/sync/push';
import { syncRound } from '$lib/device/sync/round';

let workspace: Workspace;

const songs = () => workspace.replica.reader.all(song).length;

export async function firstSync(account) {
  await new Promise((resolve) => {
    const onStatus = () => workspace?.status.state === 'synced' && resolve(undefined);
    void Workspace.open(schema, account, onStatus).then((opened) => (workspace = opened));
  });
  return songs();
}

export async function open(account) {
  workspace = await Workspace.open(schema, account, () => {});
  workspace.loop.stop();
  return songs();
}

export async function edit(id, year) {
  const seen = workspace.replica.view.get(id).fields.year;
  const changes = { year: { value: year, seen } };
  const refusal = await workspace.save([{ op: 'update', id, changes }]);
  if (refusal) throw new Error(refusal.message);
}

export async function drain() {
  await pushAll(workspace.replica, workspace.client);
  const { waiting, stopped } = workspace.replica.snapshot;
  if (waiting.length || stopped.length) throw new Error('Edits were left behind.');
}

/** One round of sync. Returns the song's year after it. */
export async function sync(id) {
  await syncRound(workspace.replica, workspace.client);
  return workspace.replica.view.get(id).fields.year;
}
