import { LOCATION, pdf, png, withExif } from '../../support/files';
import { stored } from '../faults/steps';
import { expect, test } from '../fixtures';
import {
  button,
  dialog,
  expectSync,
  field,
  link,
  made,
  openWith,
  push,
  shareSpace
} from '../steps';
import { addFiles, asFile, decoded, downloadOf, jpeg, picture } from './steps';

test('a public page shows pictures only while its author chooses so, and never an original', async ({
  page,
  newDevice
}) => {
  const { username } = await openWith(
    page,
    [made('playlist', { name: 'Walk' })],
    '/playlists/walk'
  );
  await field(page, 'Keep the original').check();
  await addFiles(
    page,
    asFile('private-name.jpg', withExif(await jpeg(page))),
    asFile('notes.pdf', pdf())
  );
  await expect(link(page, 'notes.pdf')).toBeVisible();
  await button(page, 'Publish').click();
  await expect(link(page, 'See what they see')).toBeVisible();
  const visitor = await newDevice();
  await visitor.goto(`/u/${username}/playlists/walk`);
  await expect(visitor.getByRole('main').locator('img')).toHaveCount(0);

  await field(page, 'Show its pictures on the public page').check();
  await expect
    .poll(() => visitor.reload().then(() => picture(visitor, 'Picture 1').count()))
    .toBe(1);
  expect(await decoded(picture(visitor, 'Picture 1'))).toEqual([300, 400]);
  expect(await visitor.content()).not.toMatch(/private-name|notes\.pdf/);
  const address = await picture(visitor, 'Picture 1').getAttribute('src');
  expect((await (await visitor.request.get(address)).body()).includes(LOCATION)).toBe(false);

  await link(visitor, 'Save a copy').click();
  await button(visitor, 'Save to my Satchel').click();
  await decoded(picture(visitor, 'Picture.jpg'));

  await button(page, 'Unpublish').click();
  await expect.poll(async () => (await visitor.request.get(address)).status()).toBe(404);
});

test('a picture on an anonymous note tells neither its name nor its author, and other files are refused', async ({
  page,
  newDevice
}) => {
  const bob = await newDevice();
  const note = made('loveNote', { text: 'You are wonderful' });
  const { accounts } = await shareSpace(page, [[bob, 'editor']], {
    ops: [note],
    address: `/love-notes/${note.id}`
  });
  await addFiles(page, asFile('ada-selfie.png', png(40, 30)), asFile('ada.pdf', pdf()));
  await expect(
    page.getByText('“ada.pdf” was not added. An anonymous record takes only pictures')
  ).toBeVisible();
  await expect(field(page, 'Keep the original')).toHaveCount(0);
  await decoded(picture(bob, 'Picture'));
  await expect(field(bob, 'Add photos or files')).toHaveCount(0);
  const everything = await stored(bob);
  expect(everything).toContain('anonymousAttachment');
  expect(everything).not.toContain('selfie');
  expect(everything).not.toMatch(new RegExp(`author\\W+${accounts[0].id}`));
});

test('a record that is moved takes its files along, also those that are not on the device', async ({
  page,
  newDevice
}) => {
  const viewer = await newDevice();
  await shareSpace(page, [[viewer, 'viewer']], { address: '/pets' });
  const pet = made('pet', { name: 'Maddy' });
  await push(page, [pet]);
  await page.goto(`/pets/${pet.id}`);
  await addFiles(page, asFile('card.pdf', pdf()));
  await expect(link(page, 'card.pdf')).toBeVisible();
  await expectSync(page, 'synced');
  await page.goto('/sync');
  await button(page, 'Free up space').click();
  await expect(page.getByText(/^Freed/)).toBeVisible();

  await page.goto(`/pets/${pet.id}`);
  await button(page, 'Copy or move').click();
  await button(dialog(page), 'Move').click();
  await expect(page.getByText('No pets yet')).toBeVisible();
  await link(viewer, 'Maddy').click();
  expect((await downloadOf(link(viewer, 'card.pdf'))).bytes).toEqual(pdf());
  await expect(field(viewer, 'Add photos or files')).toHaveCount(0);
});

test('unticking its pictures offline does not bring back a page that was taken down', async ({
  page,
  newDevice
}) => {
  const list = made('playlist', { name: 'Walk' });
  const { username } = await openWith(page, [list], '/playlists/walk');
  const other = await newDevice({
    storageState: { cookies: await page.context().cookies(), origins: [] }
  });
  const publicPage = () => other.request.get(`/u/${username}/playlists/walk`);
  await addFiles(page, asFile('a.png', png(60, 40)));
  await button(page, 'Publish').click();
  await field(page, 'Show its pictures on the public page').check();
  await expect.poll(async () => (await publicPage()).text()).toContain('/pictures/');

  await page.context().setOffline(true);
  await field(page, 'Show its pictures on the public page').uncheck();
  await expectSync(page, 'offline');
  await other.goto('/healthz');
  await push(other, [{ op: 'unpublish', id: list.id }]);
  await page.context().setOffline(false);
  await expectSync(page, 'synced');
  expect((await publicPage()).status()).toBe(404);
});
