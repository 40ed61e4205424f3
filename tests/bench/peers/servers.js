// The servers of PouchDB, TinyBase and the floor, on one loopback port. They run in a process of
// their own, as Satchel's does, and are sent the library by their parent.
import { createServer } from 'node:http';
import expressPouchDB from 'express-pouchdb';
import PouchDB from 'pouchdb';
import { createMergeableStore } from 'tinybase';
import { createFilePersister } from 'tinybase/persisters/persister-file';
import { createWsServer } from 'tinybase/synchronizers/synchronizer-ws-server';
import { createWsSynchronizer } from 'tinybase/synchronizers/synchronizer-ws-client';
import { WebSocket, WebSocketServer } from 'ws';

const folder = process.argv[2];
const Pouch = PouchDB.defaults({ prefix: `${folder}/` });
const pouch = expressPouchDB(Pouch, { mode: 'minimumForPouchDB' });
const tinybaseFile = (store) => createFilePersister(store, `${folder}/tinybase.json`);

let json;
const server = createServer((request, response) => {
  if (request.url === '/healthz') response.setHeader('content-type', 'text/plain').end('ok');
  else if (request.url === '/floor.json') response.end(json);
  else pouch(request, response);
});
createWsServer(new WebSocketServer({ server }), () => tinybaseFile(createMergeableStore()));

/** Each returns what its contender is set up with. */
const prepare = {
  floor(items, url) {
    json = JSON.stringify(items);
    return `${url}/floor.json`;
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
