// The least that the work can cost: no sync, no checks, no indexes.
let db: IDBDatabase;

const result = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function connect() {
  const request = indexedDB.open('bench');
  request.onupgradeneeded = () => request.result.createObjectStore('rows');
  db = await result(request);
}

const write = (key, value) =>
  new Promise((resolve, reject) => {
    const transaction = db.transaction('rows', 'readwrite', { durability: 'strict' });
    transaction.objectStore('rows').put(value, key);
    transaction.oncomplete = resolve;
    transaction.onerror = reject;
  });

const songsIn = (json) => JSON.parse(json).filter(({ kind }) => kind === 'song').length;

export async function firstSync(address) {
  const [json] = await Promise.all([fetch(address).then((reply) => reply.text()), connect()]);
  await write('all', json);
  return songsIn(json);
}

export async function open() {
  await connect();
  return songsIn(await result(db.transaction('rows').objectStore('rows').get('all')));
}

export const edit = (id, year) => write(id, { year });
