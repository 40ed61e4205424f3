import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  edit,
  expectSync,
  field,
  link,
  made,
  openWith,
  push,
  rows,
  shareSpace,
  submit,
  title
} from '../steps';
import { back, goTo, onServer, reconnect, startOffline, under } from './steps';

test('a note belongs to the local day, and two devices’ edits of it both stay', async ({
  newDevice
}) => {
  const page = await newDevice({ timezoneId: 'Pacific/Auckland' });
  // Still the ninth in Greenwich.
  await page.clock.setFixedTime('2030-03-09T20:00Z');
  const text = 'Seeds\nBeans\nPeas';
  const seeds = made('note', { text, date: '2030-03-09', tags: ['garden', 'lists'] });
  await startOffline(page, 'Notes', { ops: [seeds] });

  const prompt = page.locator('.prompt');
  const first = await prompt.innerText();
  await button(page, 'Another prompt').click();
  await expect(prompt).not.toHaveText(first);
  const second = await prompt.innerText();
  await link(page, 'Write about it').click();
  await expect(field(page, 'Text')).toHaveValue(second);
  await field(page, 'Text').fill('A heron\nOn the canal.');
  await field(page, 'Tags').fill(' Birds ,GARDEN, birds,');
  await submit(page);
  await link(page, 'garden').click();
  await expect(rows(page)).toHaveText(['A heron', 'Seeds']);

  await link(page, 'Seeds').click();
  await edit(page, { Text: 'Seeds\nRunner beans\nPeas', Tags: 'garden' });
  await back(page);
  await expect(under(page, 'Today')).toContainText(/2 days in a row\s+A heron/);
  await button(page, '10 Mar 2030: 1 note').click();
  await expect(rows(page)).toHaveText(['A heron']);
  await expectAccessible(page);
  await goTo(page, 'Tags');
  await expect(page.locator('.chip')).toHaveText([/garden\s+2/, /birds\s+1/]);

  const changes = { text: { value: 'Seeds\nBeans\nSweet peas', seen: text } };
  await push(page, [{ op: 'update', id: seeds.id, changes }]);
  await reconnect(page);
  await expect(page.locator('[data-sync-state]')).not.toContainText('review');
  expect(await onServer(page, 'note')).toEqual(
    expect.arrayContaining([
      { text: 'Seeds\nRunner beans\nSweet peas', date: '2030-03-09', tags: ['garden'] },
      { text: 'A heron\nOn the canal.', date: '2030-03-10', tags: ['birds', 'garden'] }
    ])
  );

  await page.getByRole('link', { name: 'birds' }).click();
  await link(page, 'A heron').click();
  await button(page, 'Publish').click();
  await expect(button(page, 'Publish')).toHaveCount(0);
  await expectSync(page, 'synced');
  await goTo(page, 'Tags');
  await under(page, 'Popular among published notes').getByRole('link', { name: 'birds' }).click();
  await expect(page).toHaveURL(/explore/);
  await expect(page.getByRole('main')).toContainText('A heron');
});

test('a published note has a page, and is found by its tag', async ({ page }) => {
  const notes = [['first'], []].map((tags, n) =>
    made('note', { text: `Day ${n}\nRain.`, tags, date: '2030-01-01' })
  );
  const publishing = notes.map(({ id }) => ({ op: 'publish', id }));
  const { username } = await openWith(page, [...notes, ...publishing]);
  const read = async (path: string) => (await page.request.get(path)).text();
  const tagged = await read('/explore?kind=note&field=tags&value=first');
  expect(tagged.match(/Day \d+/g)).toEqual(['Day 0']);
  const [address] = tagged.match(`/u/${username}/notes/[^"]+`);
  expect(await read(address)).toMatch(/<h1.*Day 0.*first.*Rain\./s);
});

test('a link to a note opens its space, and another space opens the list', async ({ page }) => {
  await shareSpace(page, []);
  const note = made('note', { text: 'Only in my own space', date: '2030-01-01' });
  await push(page, [note]);
  await page.goto(`/notes/${note.id}`);
  await expect(title(page)).toHaveText('Only in my own space');
  await field(page, 'Space').selectOption('Home');
  await expect(page).toHaveURL('/notes');
  await expect(field(page, 'Space').locator(':checked')).toHaveText('Home');
});
