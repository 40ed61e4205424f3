import { randomUUID } from 'node:crypto';
import { expect, test } from './fixtures';
import {
  accountOf,
  button,
  call,
  create,
  edit,
  expectSync,
  field,
  fill,
  installed,
  link,
  logIn,
  rows,
  signUp,
  submit,
  title
} from './steps';

test('what one device makes offline reaches a second, and no other account', async ({
  newDevice
}) => {
  const a = await newDevice({ serviceWorkers: 'allow' });
  const person = await signUp(a);
  await installed(a);
  await a.context().setOffline(true);

  await create(a, 'pets', { Name: 'Maddy' });
  await create(a, 'pets', { Name: 'Nona' });
  await a.goto('/owners/new');
  await fill(a, { Name: 'Sophie', 'New pet name': 'Pip' });
  await field(a, 'Maddy').check();
  await field(a, 'Nona').check();
  await submit(a);
  const ownerPage = new URL(a.url()).pathname;
  for (const Name of ['One', 'Two', 'Three'])
    await create(a, 'songs', { Name, 'Artist Name': 'Adele' });
  await create(a, 'playlists', { Name: 'Road trip' });
  for (const name of ['One', 'Two', 'Three']) {
    await field(a, 'Add song').fill(name);
    await a.getByRole('option', { name }).click();
    await expect(rows(a).last()).toHaveText(name);
  }
  await button(a, 'Move up: Three').click();
  await expect(rows(a)).toHaveText(['One', 'Three', 'Two']);

  const expectEverything = async (page) => {
    await page.goto('/playlists/road-trip');
    await expect(rows(page)).toHaveText(['One', 'Three', 'Two']);
    await page.goto('/artists');
    await expect(rows(page)).toHaveText(['Adele']);
    await page.goto(ownerPage);
    await expect(title(page)).toHaveText('Sophie');
    await expect(rows(page)).toHaveText(['Maddy', 'Nona', 'Pip']);
  };
  await a.reload();
  await expectEverything(a);
  await expectSync(a, 'offline');
  await expect(link(a, 'Pip').locator('../..')).toContainText('Not synced yet');
  await expect(a.locator('[data-sync-state]')).toHaveText('Offline, 11 changes waiting');

  await a.context().setOffline(false);
  await expectSync(a, 'synced');
  await expect(a.getByText('Not synced yet')).toHaveCount(0);

  const b = await newDevice();
  await logIn(b, person);
  await expectSync(b, 'synced');
  await expectEverything(b);
  await edit(b, { Name: 'Sophie B.' });
  await expect(title(a)).toHaveText('Sophie B.');

  const stranger = await newDevice();
  await signUp(stranger);
  await stranger.goto(ownerPage);
  await expect(title(stranger)).toHaveText('Not found');
  const [own, theirs] = [await accountOf(stranger), await accountOf(a)];
  const ops = [{ op: 'delete', id: ownerPage.split('/').at(-1) }];
  const attempt = (space, account) =>
    call(
      stranger,
      'sync.push',
      { space, seen: null, mutations: [{ id: randomUUID(), ops }] },
      account
    );
  expect((await attempt(theirs.space, own.id)).status).toBe(404);
  expect((await attempt(theirs.space, theirs.id)).status).toBe(401);
  expect((await attempt(own.space, own.id)).result.data.verdicts).toMatchObject([
    { refusal: { code: 'missing' } }
  ]);

  const c = await newDevice();
  await logIn(c, person);
  await c.goto(ownerPage);
  await expect(title(c)).toHaveText('Sophie B.');
});
