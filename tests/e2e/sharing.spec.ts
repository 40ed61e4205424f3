import type { Page } from '@playwright/test';
import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import {
  button,
  dialog,
  edit,
  expectSync,
  field,
  fill,
  installed,
  link,
  made,
  newPerson,
  openWith,
  playlistOf,
  push,
  rows,
  shareSpace,
  submit,
  title
} from './steps';

const main = (page: Page) => page.getByRole('main');
const currentSpace = (page: Page) => field(page, 'Space').locator(':checked');
const go = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

test('two accounts share a space by a link, edit it offline, and converge', async ({
  page: ada,
  newDevice
}) => {
  await openWith(ada, [], '/spaces');
  await expect(field(ada, 'Space')).toHaveCount(0);
  await fill(ada, { Name: 'Home' });
  await button(ada, 'Create space').click();
  await expect(currentSpace(ada)).toHaveText('Home');
  await push(ada, [made('pet', { name: 'Maddy' })], ada.url().split('/').at(-1));
  await button(ada, 'Create invitation').click();
  const invitation = await field(ada, 'Invitation link').inputValue();
  await expectAccessible(ada);

  const bob = await newDevice();
  const { username, email, password } = newPerson();
  await bob.goto(invitation);
  await link(bob, 'Sign up to join').click();
  await fill(bob, { Username: username, Email: email, Password: password });
  await button(bob, 'Sign up').click();
  await button(bob, 'Join').click();
  await expect(currentSpace(bob)).toHaveText('Home');
  await expect(field(ada, `Role of ${username}`)).toHaveValue('editor');

  for (const [page, values] of [
    [ada, { Breed: 'Collie', Notes: 'By Ada' }],
    [bob, { Colour: 'Red', Notes: 'By Bob' }]
  ] as const) {
    await go(page, 'Pets');
    await link(page, 'Maddy').click();
    await link(page, 'Edit').click();
    await fill(page, values);
    await page.context().setOffline(true);
    await submit(page);
    await expectSync(page, 'offline');
  }
  for (const page of [ada, bob]) {
    await page.context().setOffline(false);
    await expectSync(page, 'synced');
  }
  for (const page of [ada, bob]) {
    await expect(main(page).getByRole('definition')).toHaveText(['Collie', 'Red', 'By Bob']);
    await expect(main(page)).toContainText('1 value here gave way');
  }
  await expect(main(ada)).toContainText('Added by you');
});

test('pages follow the role, and a removed member keeps only what was waiting', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('pet', { name: 'Maddy' }), ...playlistOf('Mix', ['Hello'])];
  const { space, accounts } = await shareSpace(ada, [[bob, 'contributor']], { ops });
  await ada.goto(`/spaces/${space}`);
  await link(bob, 'Mix').click();
  await expect(main(bob)).toContainText('Added by Ada');
  await expect(rows(bob)).toHaveText(['Hello']);
  await expect(main(bob).getByRole('button')).toHaveText([
    'Play',
    'Duplicate',
    'Export',
    'Copy or move'
  ]);
  await expect(link(bob, 'Edit').or(field(bob, 'Add song'))).toHaveCount(0);

  await field(ada, 'Role of Bob').selectOption('editor');
  await edit(bob, { Name: 'Our mix' });
  await expectSync(bob, 'synced');
  await link(bob, 'Edit').click();
  await fill(bob, { Description: 'Typed too late' });
  await bob.route('**/api/trpc/**', (route) => route.abort());
  await submit(bob);
  await button(ada, 'Remove Bob').click();
  await button(dialog(ada), 'Remove').click();
  await expect(field(ada, 'Role of Bob')).toHaveCount(0);

  await bob.unroute('**/api/trpc/**');
  await bob.goto('/sync');
  await expect(main(bob)).toContainText(
    /Not accepted in Home.*no longer in this space.*Typed too late/s
  );
  await expect(field(bob, 'Space')).toHaveCount(0);
  const stored = JSON.stringify(await bob.context().storageState({ indexedDB: true }));
  expect(stored).not.toMatch(new RegExp(`Maddy|Hello|${accounts[0].username}`));

  await go(bob, 'Account');
  await button(bob, 'Log out').click();
  await expect(dialog(bob)).toContainText('1 change not synced yet');
});

test('a pet moves to the household, and each link opens its own space', async ({ page }) => {
  const { space } = await shareSpace(page, [], {
    ops: [made('song', { name: 'Hello', year: 2015 })]
  });
  const pet = made('pet', { name: 'Nona' });
  const jab = made('healthRecord', { pet: pet.id, type: 'visit', name: 'Jab', date: '2030-01-01' });
  await push(page, [pet, jab, made('song', { name: 'Hello', year: 1984 })]);

  await link(page, 'Hello').click();
  await expect(page).toHaveURL(`/songs/hello~${space.slice(0, 8)}`);
  await field(page, 'Space').selectOption('Personal');
  await link(page, 'Hello').click();
  await expect(main(page)).toContainText('1984');
  await page.goto(`/songs/hello~${space.slice(0, 8)}`);
  await expect(main(page)).toContainText('2015');
  await expect(currentSpace(page)).toHaveText('Home');

  await page.goto(`/pets/${pet.id}`);
  await expect(currentSpace(page)).toHaveText('Personal');
  await button(page, 'Copy or move').click();
  await expect(dialog(page)).toContainText('Health record “Jab”');
  await button(dialog(page), 'Move').click();
  await expect(main(page)).toContainText('No pets yet');
  await button(page, 'Open').click();
  await expect(title(page)).toHaveText('Nona');
  await expect(rows(page)).toHaveText(['Jab']);
  await expect(currentSpace(page)).toHaveText('Home');
  await expectSync(page, 'synced');
});

test('a published playlist is read without scripts, copied, and taken down', async ({
  page,
  newDevice
}) => {
  const name = '<b>Road</b> & "trip"';
  const ops = playlistOf(name, ['Hello', 'Roar']);
  ops[1].fields.location = '/home/secret.mp3';
  const { username } = await openWith(page, ops, `/playlists/${ops[0].id}`);
  await button(page, 'Publish').click();
  const address = await field(page, 'Public link').inputValue();
  expect(address).toMatch(new RegExp(`/u/${username}/playlists/b-road-b-trip$`));

  const visitor = await newDevice({ serviceWorkers: 'allow' });
  await visitor.goto(`/u/${username}`);
  const answer = visitor.waitForResponse(address);
  await link(visitor, name).click();
  expect(await (await answer).text()).not.toMatch(/secret|<script|<noscript/);
  expect((await answer).headers()['cache-control']).toBe('no-store');
  await expect(visitor).toHaveTitle(`${name} · Satchel`);
  await expect(visitor.locator('[property="og:title"]')).toHaveAttribute('content', name);
  await expect(visitor.getByRole('listitem')).toHaveText([/Hello/, /Roar/]);
  expect(await visitor.evaluate(() => indexedDB.databases())).toEqual([]);
  await expectAccessible(visitor);
  await link(visitor, 'Save a copy').click();
  await button(visitor, 'Save to my Satchel').click();
  await expect(rows(visitor)).toHaveText(['Hello', 'Roar']);

  await installed(visitor);
  expect((await visitor.goto(address)).fromServiceWorker()).toBe(false);
  await button(page, 'Unpublish').click();
  await expect(button(page, 'Publish')).toBeVisible();
  await expectSync(page, 'synced');
  const answers = [];
  for (const one of [address, `${address}-never`, `/u/${username}`, '/u/nobody/at/all/here']) {
    const response = await visitor.goto(one);
    answers.push(`${response.status()} ${await response.text()}`);
  }
  expect(answers[0]).toMatch(/^404 .*Nothing is published here/s);
  expect(answers).toEqual(Array(4).fill(answers[0]));
});
