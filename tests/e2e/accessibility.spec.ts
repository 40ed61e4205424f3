import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import { button, dialog, field, made, openWith, playlistOf, title } from './steps';

const LONG = 'Llanfair'.repeat(20);
const ARABIC = 'أم كلثوم تغني أغنية طويلة جدا عن الحب والفراق والانتظار في القاهرة';

/** Records with the names that break layouts, and the address of every page that shows them. */
function scene() {
  const owner = made('owner', { name: LONG, phone: '555 0100', email: `${LONG}@example.com` });
  const pet = made('pet', {
    name: ARABIC,
    owner: owner.id,
    species: LONG,
    notes: `${ARABIC}\n${LONG}`
  });
  const [artist, genre] = [made('artist', { name: ARABIC }), made('genre', { name: LONG })];
  const song = made('song', {
    name: LONG,
    artist: artist.id,
    featured: [artist.id],
    genres: [genre.id],
    location: `https://example.com/${LONG}`
  });
  const [list, ...tracks] = playlistOf(LONG, [ARABIC, LONG]);
  const trashed = made('pet', { name: LONG });
  const ops = [
    ...[
      owner,
      pet,
      artist,
      genre,
      song,
      list,
      ...tracks,
      trashed,
      { op: 'delete', id: trashed.id }
    ],
    made('healthRecord', {
      pet: pet.id,
      type: 'visit',
      name: LONG,
      date: '2020-01-01',
      due: '2021-01-01'
    }),
    made('schedule', {
      pet: pet.id,
      name: LONG,
      dose: LONG.slice(0, 100),
      instructions: `${ARABIC}\n${LONG}`,
      repeat: 'interval',
      every: 1,
      unit: 'days',
      times: '00:00',
      start: '2024-01-01',
      zone: 'Pacific/Kiritimati'
    }),
    ...[4, 5].map((weight) =>
      made('weighIn', { pet: pet.id, weight, unit: 'kg', date: `2020-01-0${weight}` })
    )
  ];
  const addresses = [
    ...[
      '/',
      '/search?q=llan',
      '/sync',
      '/trash',
      '/today',
      '/reminders',
      '/more',
      '/account',
      '/login',
      '/signup',
      '/nowhere'
    ],
    ...['/pets', '/songs', '/owners/new', `/pets/${pet.id}/edit`, `/songs/${song.id}/edit`],
    ...[
      `/pets/${pet.id}`,
      `/pets/${pet.id}/care`,
      `/pets/${pet.id}?healthRecord=new`,
      `/owners/${owner.id}`
    ],
    ...[
      `/songs/${song.id}`,
      `/artists/${artist.id}`,
      `/genres/${genre.id}`,
      `/playlists/${list.id}`
    ]
  ];
  return { ops, addresses };
}

// 320 px is a small phone, and also what 400% zoom leaves of a desktop's 1280.
for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280]
] as const) {
  test(`no page breaks WCAG 2.2 AA or scrolls sideways: ${colorScheme}, ${width} px`, async ({
    newDevice
  }) => {
    test.slow();
    const page = await newDevice({ colorScheme, viewport: { width, height: 800 } });
    for (const address of ['/', '/pets']) {
      await page.goto(address);
      await expect(title(page)).toBeVisible();
      await expectAccessible(page);
    }

    const { ops, addresses } = scene();
    await openWith(page, ops);
    for (const address of addresses) {
      await page.goto(address);
      await expect(page.locator('[data-sync-state=synced]')).toBeAttached();
      await expectAccessible(page);
    }
    await field(page, 'Add song').fill('llan');
    await expectAccessible(page);

    await page.goto('/songs');
    await button(page, 'Select').click();
    await button(page, 'Select all').click();
    await expectAccessible(page);
    await button(page, 'Add to playlist').click();
    await expect(dialog(page)).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await button(page, 'Delete').click();
    await expect(button(page, 'Undo')).toBeVisible();
    await expectAccessible(page);
  });
}

test('nothing moves for someone who asks for reduced motion', async ({ page }) => {
  await openWith(page, playlistOf('Mix', ['One']), '/songs/one');
  await button(page, 'Merge').click();
  await expect(dialog(page)).toHaveCSS('animation-name', 'none');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await expect(dialog(page)).toHaveCSS('animation-name', /rise/);
});
