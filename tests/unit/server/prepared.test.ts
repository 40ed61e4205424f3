import { expect, test } from 'vitest';
import { prepared } from '$lib/server/database/prepared';
import { setting } from './setting';

const insert = prepared((db, rows) => db.insertInto('sign_up_invitations').values(rows));
const select = prepared((db, some: string[], others: string[]) =>
  db
    .selectFrom('sign_up_invitations')
    .selectAll()
    .where('id', 'in', some)
    .where('id', 'not in', others)
    .where('expires', '>', 0)
    .orderBy('id')
);

test('a prepared query takes each value by its place, however the arguments are arranged', async () => {
  const { backend } = await setting();
  await backend.services.database.write(async (db) => {
    await insert(db, [{ id: 'a', expires: 1 }]);
    await insert(db, [{ expires: 2, id: 'b' }]);
    await insert(db, [
      { id: 'c', expires: 3 },
      { expires: 0, id: 'd' }
    ]);
    expect(await select(db, ['a', 'b'], ['b'])).toEqual([{ id: 'a', expires: 1 }]);
    expect(await select(db, ['b'], ['a', 'c'])).toEqual([{ id: 'b', expires: 2 }]);
    expect(await select(db, ['c', 'd'], ['a'])).toEqual([{ id: 'c', expires: 3 }]);
  });
});
