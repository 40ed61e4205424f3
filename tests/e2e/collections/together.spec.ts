import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  dialog,
  edit,
  field,
  fill,
  link,
  made,
  rows,
  shareSpace,
  submit,
  title
} from '../steps';
import { addNew, back, cutOff, reconnect, under } from './steps';

test('two banders’ offline counts add up in one report, and each edits their own', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('species', { code: 'AMRO', name: 'American Robin' })];
  await shareSpace(ada, [[bob, 'editor']], { ops, address: '/reports' });
  for (const page of [ada, bob]) await cutOff(page);

  await field(ada, 'Code').click();
  await ada.keyboard.type('amro');
  await ada.keyboard.press('Tab');
  await ada.keyboard.type('3\n');
  await expect(ada.getByRole('caption')).toHaveText('3 birds of 1 species');
  await ada.keyboard.type('sosp\n');
  await expect(field(ada, 'Species name')).toBeFocused();
  await ada.keyboard.type('american robin\n');
  await expect(ada.locator('.problem')).toHaveText('That species has the code AMRO.');
  for (const page of [ada, bob]) {
    await fill(page, { Code: 'SOSP', 'Species name': 'Song Sparrow' });
    await button(page, 'Add entry').click();
    await expect(page.getByRole('row', { name: 'SOSP Song Sparrow 1' })).toBeVisible();
  }
  for (const page of [ada, bob]) await reconnect(page);

  await expect(rows(bob)).toHaveCount(1);
  await link(bob, 'Open today’s report').click();
  await expect(rows(bob)).toHaveCount(3);
  await bob.getByRole('button', { name: '×' }).click();
  await field(dialog(bob), 'Count').fill('4');
  await button(dialog(bob), 'Save').click();
  await expect(ada.getByRole('caption')).toHaveText('8 birds of 2 species');
  await edit(bob, { 'Account of the day': 'Clear & still.' });
  await expectAccessible(bob);

  await button(bob, 'As text').click();
  const body =
    'Clear & still.\n\nSOSP Song Sparrow: 5\nAMRO American Robin: 3\n\nTotal: 8 birds of 2 species\nBanders: Ada (4), Bob (4)';
  expect(await field(bob, 'Report').inputValue()).toContain(body);
  const mail = new URL(await bob.getByRole('link', { name: 'E-mail it' }).getAttribute('href'));
  expect(mail.searchParams.get('body')).toContain(body.replaceAll('\n', '\r\n'));
  await bob.keyboard.press('Escape');
  await bob.emulateMedia({ media: 'print' });
  await expect(bob.getByRole('heading', { level: 2 })).toHaveText(['Totals']);
  await expect(field(bob, 'Code')).toBeHidden();
});

test('trainers see each other’s teams, and edit only their own', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('pokemon', { name: 'Lapras', nickname: 'Ferry', element: 'Water' })];
  await shareSpace(ada, [[bob, 'admin']], { ops, address: '/pokemon' });
  await cutOff(bob);
  await addNew(bob, 'Pokémon');
  await field(bob, 'Name').fill('Vulpix');
  await button(bob, 'Create').click();
  await expect(bob.locator('.problem')).toHaveText([
    'Nickname is required.',
    'Element is required.'
  ]);
  await fill(bob, { Nickname: 'Ember', Element: 'Fire' });
  await submit(bob);
  await reconnect(bob);

  await expect(under(ada, 'My team').getByRole('link')).toHaveText(['Lapras']);
  await button(ada, 'Bob’s team').click();
  await expect(ada.getByRole('heading', { level: 2 })).toHaveText(['Bob’s team']);
  await expectAccessible(ada);
  await link(ada, 'Vulpix').click();
  await expect(title(ada)).toHaveText('Vulpix');
  await expect(link(ada, 'Edit')).toHaveCount(0);
  await ada.goto(`${ada.url()}/edit`);
  await expect(ada.getByText('Bob added this, and you cannot change it.')).toBeVisible();
});

test('a member joins and leaves a cause, which only its creator edits', async ({
  page: ada,
  newDevice
}) => {
  const bob = await newDevice();
  const ops = [made('cause', { name: 'Library' })];
  await shareSpace(ada, [[bob, 'contributor']], { ops, address: '/causes' });
  await cutOff(ada);
  await addNew(ada, 'cause');
  await fill(ada, { Name: 'Pond', 'Funding goal': '1200', 'New category': 'Nature' });
  await submit(ada);
  const supporters = under(ada, 'Supporters').getByRole('listitem');
  await expect(supporters).toHaveText([/Ada\s+Started it/]);
  await expect(ada.getByRole('button', { name: /Join|Leave/ })).toHaveCount(0);
  await reconnect(ada);

  await expect(rows(under(bob, 'Nature'))).toHaveText(['Pond']);
  await cutOff(bob);
  await button(bob, 'Join Pond').click();
  await button(bob, 'My causes').click();
  await expect(rows(bob)).toHaveText(['Pond']);
  await expect(under(bob, 'Nature')).toContainText('2 supporters: Ada, you');
  await expectAccessible(bob);
  await reconnect(bob);
  await expect(supporters).toHaveText([/Ada/, 'Bob']);

  await link(bob, 'Pond').click();
  await button(bob, 'Leave').click();
  await expect(link(bob, 'Edit')).toHaveCount(0);
  await expect(supporters).toHaveCount(1);
  await back(ada);
  await expect(under(ada, 'Nature')).toContainText('1 supporter: you');
});
