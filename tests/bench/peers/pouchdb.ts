import PouchDB from 'pouchdb-browser';

// Its default of 100 takes several times as long. A checkpoint on the server is not needed.
const BATCHES = { batch_size: 2_000, batches_limit: 5 };

let db;
let since;

/** Ids start with the kind, so that a query needs no secondary index, as its docs advise. */
async function songs() {
  const { rows } = await db.allDocs({
    startkey: 'song:',
    endkey: 'song:\ufff0',
    include_docs: true
  });
  return rows.length;
}

export async function firstSync(remote) {
  db = new PouchDB('bench');
  await db.replicate.from(remote, { ...BATCHES, checkpoint: 'target' });
  return songs();
}

export function open() {
  db = new PouchDB('bench');
  return songs();
}

export async function edit(id, year) {
  since ??= (await db.info()).update_seq;
  await db.put({ ...(await db.get(`song:${id}`)), year });
}

/** Starts where a device that had synced before would, so only the edits are compared and sent. */
export async function drain(remote) {
  const result = await db.replicate.to(remote, { ...BATCHES, since, checkpoint: 'source' });
  if (result.docs_written < 1_000) throw new Error('Edits were left behind.');
}
