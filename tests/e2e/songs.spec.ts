import { expect, test } from './fixtures';
import {
  button,
  create,
  dialog,
  edit,
  field,
  fill,
  followLink,
  link,
  made,
  openWith,
  push,
  rows,
  submit,
  title
} from './steps';

function library() {
  const [adele, adelle] = [made('artist', { name: 'Adele' }), made('artist', { name: 'Adelle' })];
  const [pop, soul] = [made('genre', { name: 'Pop' }), made('genre', { name: 'Soul' })];
  return [
    adele,
    adelle,
    pop,
    soul,
    made('song', {
      name: 'Hello',
      artist: adele.id,
      genres: [pop.id],
      location: 'https://example.com/hello'
    }),
    made('song', {
      name: 'Skyfall',
      artist: adelle.id,
      genres: [soul.id],
      location: 'javascript:alert(1)'
    }),
    made('song', { name: 'Untitled' })
  ];
}

test('the song form reuses a known artist, creates new ones, and the pages link up', async ({
  page
}) => {
  await openWith(page, library(), '/songs/new');
  await fill(page, {
    Name: 'Blank Space',
    'Artist Name': ' adele ',
    'New genre': 'Synth-pop',
    Featuring: 'Guest',
    Album: '1989',
    Year: '2014',
    Duration: '3.51'
  });
  await field(page, 'Pop').check();
  await button(page, 'Create').click();
  await expect(field(page, 'Duration')).toBeFocused();
  await fill(page, { Duration: '3:51' });
  await button(page, 'Create').click();
  await expect(page).toHaveURL('/songs/blank-space');
  await expect(page.getByText('Successfully created song.')).toBeVisible();
  await expect(page.locator('dd')).toHaveText([
    'Adele',
    /Pop\s*Synth-pop/,
    'Guest',
    '1989',
    '2014',
    '3:51'
  ]);

  await link(page, 'Adele').click();
  await expect(page).toHaveURL('/artists/adele');
  await expect(rows(page)).toHaveText(['Blank Space', 'Hello']);
  await link(page, 'Synth-pop').click();
  await expect(page).toHaveURL('/genres/synth-pop');
  await expect(link(page, 'Adele')).toBeVisible();
  await followLink(page, 'Blank Space');

  await link(page, 'Edit').click();
  await expect(field(page, 'Artist Name')).toHaveValue('Adele');
  await field(page, 'Artist Name').fill('dell');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Artist Name')).toHaveValue('Adelle');
  await field(page, 'Pop').uncheck();
  await button(page, 'Remove Guest').click();
  await fill(page, { 'New genre': 'SOUL' });
  await button(page, 'Save').click();
  await expect(page.getByText('Successfully updated song.')).toBeVisible();
  await expect(page.locator('dd')).toHaveText([
    'Adelle',
    /Synth-pop\s*Soul/,
    '1989',
    '2014',
    '3:51'
  ]);
  await edit(page, { 'Artist Name': '' });
  await expect(link(page, 'Adelle')).toHaveCount(0);
});

test('awkward and repeated names get working addresses, and an old address still works', async ({
  page
}) => {
  const names = ['new', '212', '1+1', '!!!', '春はゆく', 'Twin', 'Twin'];
  await openWith(
    page,
    names.map((name, year) => made('song', { name, year: year + 1 })),
    '/songs?sort=year'
  );
  await expect(rows(page)).toHaveText(names);
  const addresses = await rows(page).evaluateAll((links) => links.map((one) => one.href));
  for (const [index, address] of addresses.entries()) {
    await page.goto(address);
    await expect(title(page)).toHaveText(names[index]);
    await expect(page.locator('dd')).toHaveText([`${index + 1}`]);
  }
  await page.goto('/songs/212');
  await edit(page, { Name: 'Two One Two' });
  await expect(page).toHaveURL('/songs/two-one-two');
  await page.goto('/songs/212');
  await expect(title(page)).toHaveText('Two One Two');
});

test('artists and genres are unique by name, and renaming to a taken one offers a merge', async ({
  page
}) => {
  await openWith(page, library());
  await create(page, 'genres', { Name: 'POP' });
  await expect(page).toHaveURL('/genres/pop');
  await expect(page.getByText('You already have this genre.')).toBeVisible();

  await page.goto('/artists/adelle/edit');
  await fill(page, { Name: 'adele' });
  await button(page, 'Save').click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription(
    'Another artist already has this name.'
  );
  // What arrives meanwhile leaves the offer where it is.
  await push(page, [made('ownList', { name: 'Books' })]);
  await expect(page.getByRole('navigation').getByRole('link', { name: 'Books' })).toBeVisible();
  await button(page, 'Merge them').click();
  await expect(page).toHaveURL('/artists/adele');
  await expect(rows(page)).toHaveText(['Hello', 'Skyfall']);

  await page.goto('/genres');
  await button(page, 'Select').click();
  await button(page, 'Select all').click();
  await button(page, 'Merge').click();
  await dialog(page).getByRole('radio', { name: 'Pop' }).check();
  await button(page, 'Merge them').click();
  await expect(rows(page)).toHaveText(['Pop']);
  await link(page, 'Pop').click();
  await expect(rows(page)).toHaveText(['Hello', 'Skyfall']);

  await followLink(page, 'Skyfall');
  await button(page, 'Merge').click();
  await dialog(page).getByRole('option', { name: 'Untitled' }).click();
  await button(page, 'Merge them').click();
  await expect(title(page)).toHaveText('Untitled');
  await expect(link(page, 'Adele')).toBeVisible();
});

test('many songs get a genre, join a playlist or are deleted, each with one Undo', async ({
  page
}) => {
  await openWith(page, library(), '/songs');
  const select = async (...names: string[]) => {
    await button(page, 'Select').click();
    for (const name of names) await field(page, name).check();
  };

  await select('Hello', 'Untitled');
  await button(page, 'Change').click();
  await field(dialog(page), 'Field').selectOption('Genres');
  await field(dialog(page), 'Pop').check();
  await button(page, 'Apply').click();
  await expect(dialog(page)).toBeHidden();
  await field(page, 'Genres').selectOption('Pop');
  await expect(rows(page)).toHaveText(['Hello', 'Untitled']);
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveText(['Hello']);
  await field(page, 'Genres').selectOption('All');

  await select('Hello');
  await field(page, 'Untitled').click({ modifiers: ['Shift'] });
  await button(page, 'Delete').click();
  await expect(page.getByText('No songs yet')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(rows(page)).toHaveCount(3);

  await select('Untitled', 'Hello');
  await button(page, 'Add to playlist').click();
  await dialog(page).getByRole('combobox').fill('Mix');
  await page.keyboard.press('Enter');
  await page.getByRole('navigation').getByRole('link', { name: 'Playlists' }).click();
  await link(page, 'Mix').click();
  await expect(rows(page)).toHaveText(['Untitled', 'Hello']);
  await button(page, 'Undo').click();
  await expect(title(page)).toHaveText('In the trash');
});

test('a row opens its song’s web link and adds it to a playlist', async ({ page }) => {
  await openWith(page, [...library(), made('playlist', { name: 'Mix' })], '/songs');
  await expect(page.getByRole('link', { name: /^Open the link/ })).toHaveCount(1);
  await expect(link(page, 'Open the link of Hello')).toHaveAttribute(
    'href',
    'https://example.com/hello'
  );

  await button(page, 'Add to playlist').first().click();
  await dialog(page).getByRole('option', { name: 'Mix' }).click();
  await link(page, 'Hello').click();
  await expect(rows(page)).toHaveText(['Mix']);
  await button(page, 'Add to playlist').click();
  await dialog(page).getByRole('option', { name: 'Mix' }).click();
  await expect(dialog(page)).toContainText(/This song is\s+already in “Mix”/);
  await button(page, 'Add again').click();
  await link(page, 'Mix').click();
  await expect(rows(page)).toHaveText(['Hello', 'Hello']);
});

test('a song added from an artist’s page starts with that artist', async ({ page }) => {
  await openWith(page, library(), '/artists/adele');
  await link(page, 'New song').click();
  await fill(page, { Name: 'Easy on Me' });
  await submit(page);
  await expect(link(page, 'Adele')).toBeVisible();
});
