// The servers of the peers and the floor, on one loopback port. They run in a process of
// their own, as Satchel's does, and are sent the library by their parent.
import { createServer } from 'node:http';
import expressPouchDB from 'express-pouchdb';
import { createDecoder, readVarUint } from 'lib0/decoding';
import { createEncoder, length, toUint8Array, writeVarUint } from 'lib0/encoding';
import PouchDB from 'pouchdb';
import { createMergeableStore } from 'tinybase';
import { createFilePersister } from 'tinybase/persisters/persister-file';
import { createWsServer } from 'tinybase/synchronizers/synchronizer-ws-server';
import { createWsSynchronizer } from 'tinybase/synchronizers/synchronizer-ws-client';
import { WebSocket, WebSocketServer } from 'ws';
import { readSyncMessage } from 'y-protocols/sync';
import { Doc } from 'yjs';

const folder = process.argv[2];
const Pouch = PouchDB.defaults({ prefix: `${folder}/` });
const pouch = expressPouchDB(Pouch, { mode: 'minimumForPouchDB' });
const tinybaseFile = (store) => createFilePersister(store, `${folder}/tinybase.json`);

/** The answers that are ready, by path. */
const answers = new Map();
let doc;
const server = createServer((request, response) => {
  if (request.url === '/healthz') response.setHeader('content-type', 'text/plain').end('ok');
  else if (answers.has(request.url)) response.end(answers.get(request.url));
  else pouch(request, response);
});
const sockets = {
  tinybase: new WebSocketServer({ noServer: true }),
  yjs: new WebSocketServer({ noServer: true })
};
server.on('upgrade', (request, socket, head) => {
  const to = request.url === '/yjs' ? sockets.yjs : sockets.tinybase;
  to.handleUpgrade(request, socket, head, (client) => to.emit('connection', client, request));
});
createWsServer(sockets.tinybase, () => tinybaseFile(createMergeableStore()));

/** y-websocket's number for a message of the sync protocol. Its others are about who is there. */
const SYNC = 0;
sockets.yjs.on('connection', (client) =>
  client.on('message', (message) => {
    const [question, answer] = [createDecoder(message), createEncoder()];
    if (readVarUint(question) !== SYNC) return;
    writeVarUint(answer, SYNC);
    readSyncMessage(question, answer, doc, client);
    if (length(answer) > 1) client.send(toUint8Array(answer));
  })
);

/** Each returns what its contender is set up with. */
const prepare = {
  floor(items, url) {
    answers.set('/floor.json', JSON.stringify(items));
    return `${url}/floor.json`;
  },

  replicache(items, url) {
    const patch = items.map(({ id, kind, fields }) => ({
      op: 'put',
      key: `${kind}/${id}`,
      value: fields
    }));
    answers.set('/pull', JSON.stringify({ cookie: 1, lastMutationIDChanges: {}, patch }));
    return `${url}/pull`;
  },

  yjs(items, url) {
    doc = new Doc();
    doc.transact(() => {
      for (const { id, kind, fields } of items) doc.getMap(kind).set(id, fields);
    });
    return url.replace('http', 'ws');
  },

  async pouchdb(items, url) {
    const name = `library${Date.now()}`;
    const docs = items.map(({ id, kind, fields }) => ({ _id: `${kind}:${id}`, ...fields }));
    await new Pouch(name).bulkDocs(docs);
    return `${url}/${name}`;
  },

  async tinybase(items, url) {
    const store = createMergeableStore();
    store.transaction(() => {
      for (const { id, kind, fields } of items) store.setRow(kind, id, fields);
    });
    await tinybaseFile(store).save();
    // The server reads its file and waits a second when a path gets its first client, which is
    // this one, so that the measured client finds it ready.
    const address = `${url.replace('http', 'ws')}/library${Date.now()}`;
    const warm = createMergeableStore();
    const arrived = new Promise((resolve) => warm.addHasTableListener('song', resolve));
    const synchronizer = await createWsSynchronizer(warm, new WebSocket(address), 60);
    await Promise.all([synchronizer.startSync(), arrived]);
    // It must not answer in the server's place.
    await synchronizer.stopSync();
    return address;
  }
};

process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => {
  const url = `http://127.0.0.1:${server.address().port}`;
  process.on('message', async ({ name, items }) => process.send(await prepare[name](items, url)));
  process.send(url);
});
