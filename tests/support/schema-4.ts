// Rows as server schema 4 held them, for the step that replaces their tables in both databases.
import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import { schema } from '$lib/collections';
import type { Database } from '$lib/server/database/database';
import { createServices } from '$lib/server/services';
import { pull } from '$lib/server/sync/pull';
import { push } from '$lib/server/sync/push';
import { create, id } from './operations';

const NAMES = { a: 'adele', b: 'björk 歌', c: 'long'.repeat(60) };
const SPACES = ['space-one', 'space-two'];
const MARK = { seq: 1, token: '0123456789ab' };

const artist = (key: string) => ({
  id: id(key),
  kind: 'artist',
  fields: { name: NAMES[key] },
  created: 1,
  updated: 1
});
const stored = (name: string) =>
  name.length > 200 ? createHash('sha256').update(name).digest('base64') : name;

export const ROWS_OF_SCHEMA_4 = SPACES.flatMap((space) => [
  `insert into users values ('${space}', '${space}', '', '${space}', '${space}', '', '', '${space}', '')`,
  `insert into spaces values ('${space}', '${space}', null, 2, 'ba9876543210', 1, 1000)`,
  `insert into commits values ('${space}', 1, '${MARK.token}'), ('${space}', 2, 'ba9876543210')`,
  `insert into receipts values ('${space}', 'sent-before', 1, 1, null)`,
  ...['c', 'a', 'b'].flatMap((key) => [
    `insert into records values ('${space}', '${id(key)}', 1, 100, '${JSON.stringify(artist(key))}')`,
    `insert into lookups values ('${space}', 'artist#key', '${stored(NAMES[key])}', '${id(key)}')`
  ])
]).join(';');

/** Its records, keys, receipts, marks and cursors all hold. */
export async function expectMigrated(database: Database) {
  const services = createServices(database, { schema });
  for (const space of SPACES) {
    const after = async (cursor) =>
      (await pull(services, space, { space, seen: MARK, after: cursor })).records;
    expect(await after({ seq: 0 })).toEqual(['a', 'b', 'c'].map(artist));
    expect(await after({ seq: 1, id: id('a') })).toEqual(['b', 'c'].map(artist));

    const twins = Object.entries(NAMES).map(([key, name]) => create('artist', `${key}2`, { name }));
    const mutations = [
      { id: 'sent-before', ops: [create('artist', 'again', { name: 'Again' })] },
      { id: 'sent-just-now', ops: twins }
    ];
    const { verdicts } = await push(services, space, { space, seen: MARK, mutations });
    expect(verdicts.map(({ seq }) => seq)).toEqual([1, 3]);
    const added = (await after({ seq: 2 })).filter(
      (record) => !(record.id[0] in NAMES && record.id[1] === '-')
    );
    expect(added.map(({ into }) => into)).toEqual(['a', 'b', 'c'].map(id));
  }
}
