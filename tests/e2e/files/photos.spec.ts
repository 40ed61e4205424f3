import { heic, LOCATION, noise, pdf, png, withExif } from '../../support/files';
import { expectAccessible } from '../accessible';
import { expect, test } from '../fixtures';
import {
  button,
  create,
  dialog,
  expectSync,
  field,
  fill,
  followLink,
  installed,
  link,
  logIn,
  made,
  openWith,
  rows,
  signUp,
  title
} from '../steps';
import { addFiles, asFile, decoded, downloadOf, jpeg, picture, piecesOnDevice } from './steps';

const options = (page, name) => button(page, `Options for ${name}`).click();
const gallery = (page) => page.locator('.tile img').evaluateAll((all) => all.map(({ alt }) => alt));

test('files that are added with no network and no account reach another device, which keeps them', async ({
  newDevice
}) => {
  const phone = await newDevice({ serviceWorkers: 'allow' });
  await create(phone, 'pets', { Name: 'Maddy' });
  await installed(phone);
  await phone.context().setOffline(true);
  await phone.reload();
  const card = Buffer.concat([pdf(), noise(1_300_000)]);
  await addFiles(phone, asFile('maddy.jpg', await jpeg(phone)), asFile('card.pdf', card));
  await expect(link(phone, 'card.pdf')).toBeVisible();
  await phone.reload();
  expect(await decoded(picture(phone, 'maddy.jpg'))).toEqual([400, 300]);
  expect(await downloadOf(link(phone, 'card.pdf'))).toEqual({ name: 'card.pdf', bytes: card });
  for (const size of await piecesOnDevice(phone)) expect(size).toBeLessThan(1_000_000);
  const address = new URL(phone.url()).pathname;

  await phone.context().setOffline(false);
  const person = await signUp(phone);
  const laptop = await newDevice({ serviceWorkers: 'allow' });
  await logIn(laptop, person);
  await expectSync(laptop, 'synced');
  await installed(laptop);
  await laptop.context().setOffline(true);
  for (const place of ['/', '/pets', '/search?q=mad', address]) {
    await laptop.goto(place);
    await decoded(picture(laptop, 'maddy.jpg'));
  }
  await link(laptop, 'card.pdf').click();
  await expect(
    laptop.getByText('It is not on this device, and the server cannot be reached.')
  ).toBeVisible();

  await laptop.context().setOffline(false);
  await laptop.goto('/sync');
  await expect(laptop.getByText(/^1\.\d MB of 10 GB$/)).toBeVisible();
  await field(laptop, 'Keep all files on this device').check();
  await expect(laptop.getByText(/^1\.\d MB$/)).toBeVisible();
  await expectSync(laptop, 'synced');
  await expectAccessible(laptop);
  await laptop.context().setOffline(true);
  await laptop.goto(address);
  expect((await downloadOf(link(laptop, 'card.pdf'))).bytes).toEqual(card);

  await laptop.goto('/sync');
  await button(laptop, 'Free up space').click();
  await expect(laptop.getByText(/^Freed 1\.\d MB/)).toBeVisible();
  await expect(field(laptop, 'Keep all files on this device')).not.toBeChecked();
  expect(await piecesOnDevice(laptop)).toHaveLength(1);
});

test('a photo comes out upright, scaled and without its location, unless the original is kept', async ({
  page
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  const photo = withExif(await jpeg(page, 4_000, 3_000));
  await addFiles(page, asFile('scaled.jpg', photo));
  await field(page, 'Keep the original').check();
  await expect(page.getByText(/An original keeps its full size, and any location/)).toBeVisible();
  await addFiles(page, asFile('kept.jpg', photo));

  await picture(page, 'scaled.jpg').click();
  const shown = picture(dialog(page), 'scaled.jpg');
  await expect.poll(() => decoded(shown)).toEqual([1_920, 2_560]);
  const corner = await shown.evaluate((img: HTMLImageElement) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(img, 1_900, 20, 1, 1, 0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data].map((value) => value > 128);
  });
  expect(corner).toEqual([true, false, false, true]);
  await page.keyboard.press('Escape');

  await options(page, 'scaled.jpg');
  const { bytes } = await downloadOf(button(page, 'Download'));
  expect([bytes.includes(LOCATION), bytes.includes('Exif')]).toEqual([false, false]);
  await button(page, 'Close').click();
  await options(page, 'kept.jpg');
  await expect(dialog(page)).toContainText('3000 × 4000 · the original');
  expect((await downloadOf(button(page, 'Download'))).bytes.equals(photo)).toBe(true);
});

test('pictures get captions and an order, the first is the face, and the viewer takes keys and swipes', async ({
  page
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await addFiles(
    page,
    ...['a', 'b', 'c'].map((name, n) => asFile(`${name}.png`, png(2_000, 1_500, [n * 90, 90, 90])))
  );
  await expect.poll(() => gallery(page)).toEqual(['a.png', 'b.png', 'c.png']);
  await options(page, 'c.png');
  await button(page, 'Make it the main picture').click();
  await expect(dialog(page)).toContainText('1 of 3');
  await fill(page, { Caption: '<b>At the beach</b>' });
  await expectAccessible(page);
  await button(page, 'Save').click();
  await options(page, 'a.png');
  await button(page, 'Move later').click();
  await button(page, 'Close').click();
  await expect.poll(() => gallery(page)).toEqual(['<b>At the beach</b>', 'b.png', 'a.png']);
  await expectAccessible(page);

  await picture(page, '<b>At the beach</b>').click();
  await expect(dialog(page)).toContainText('1 / 3');
  await expect(dialog(page)).toContainText('<b>At the beach</b>');
  await page.keyboard.press('ArrowRight');
  await expect(dialog(page)).toContainText('2 / 3');
  await page.mouse.move(1_000, 360);
  await page.mouse.down();
  await page.mouse.move(100, 360, { steps: 10 });
  await page.mouse.up();
  await expect(dialog(page)).toContainText('3 / 3');
  const last = picture(dialog(page), 'a.png');
  await expect.poll(() => decoded(last)).toEqual([2_000, 1_500]);
  await page.keyboard.press('z');
  await expect.poll(async () => (await last.boundingBox()).width).toBe(2_000);
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toHaveCount(0);
  await expect(button(page, '<b>At the beach</b>')).toBeFocused();

  await options(page, '<b>At the beach</b>');
  await button(dialog(page), 'Delete').click();
  await expect.poll(() => gallery(page)).toEqual(['b.png', 'a.png']);
  await button(page, 'Undo').click();
  await expect.poll(() => gallery(page)).toHaveLength(3);
  await page.goto('/pets');
  await decoded(picture(page, '<b>At the beach</b>'));
});

test('what is no sound picture is kept as a file, with the reason, and nothing in it runs', async ({
  page
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  const script = '<script>opener.ran = parent.ran = true</script>';
  const files = {
    'phone.heic': [heic(4_032, 3_024), 'cannot read its format'],
    'cut.png': [png(800, 600).subarray(0, 50), 'is damaged'],
    'drawing.jpg': [
      Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`),
      'not what its name says'
    ],
    'page.jpg': [Buffer.from(`<!doctype html>${script}`), 'not what its name says'],
    'gigapixel.png': [png(32_000, 32_000), 'too many pixels'],
    'empty.txt': [Buffer.alloc(0), '0 bytes']
  } as const;
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    window.types = [];
    URL.createObjectURL = (blob) => (window.types.push(blob.type), createObjectURL(blob));
  });
  await addFiles(
    page,
    ...Object.entries(files).map(([name, [bytes]]) => asFile(name, bytes, 'image/svg+xml'))
  );
  for (const [name, [bytes, reason]] of Object.entries(files)) {
    await expect(page.getByRole('listitem').filter({ hasText: name })).toContainText(reason);
    expect((await downloadOf(link(page, name))).bytes).toEqual(bytes);
  }
  await expect(page.getByRole('main').locator('img')).toHaveCount(0);
  expect(await page.evaluate(() => window.types.join())).not.toMatch(/svg|html/);
  await signUp(page);
});

test('a drop and a paste add files to a record of a list, whose page then offers a gallery', async ({
  page
}) => {
  const list = made('ownList', { name: 'Plants' });
  const plants = Array.from({ length: 400 }, (_, n) =>
    made(`list_${list.id}`, { name: `Plant ${1_000 + n}` })
  );
  await openWith(page, [list, ...plants], '/lists/plants');
  await expect(button(page, 'Gallery')).toHaveCount(0);
  await link(page, 'Plant 1001').click();
  await expect(field(page, 'Add photos or files')).toBeAttached();
  for (const how of ['drop', 'paste']) {
    await page.evaluate(
      ([how, bytes]) => {
        const data = new DataTransfer();
        data.items.add(new File([new Uint8Array(bytes)], `${how}.png`));
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(
          how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init)
        );
      },
      [how, [...png(40, 30)]]
    );
    await decoded(picture(page, `${how}.png`));
  }
  await page.goBack();
  await button(page, 'Gallery').click();
  await expect(page).toHaveURL(/layout=gallery/);
  await page.reload();
  await decoded(picture(page, 'drop.png'));
  expect(await rows(page).count()).toBeLessThan(100);
  await expectAccessible(page);
  await page.keyboard.press('End');
  await followLink(page, 'Plant 1399');
  await page.goBack();
  await button(page, 'List').click();
  await expect(page).toHaveURL('/lists/plants');
});

test('a health record takes files as it is made, and later', async ({ page }) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await button(page, 'Add health record').click();
  await fill(dialog(page), { Name: 'Rabies' });
  await addFiles(dialog(page), asFile('card.png', png(60, 40)));
  await button(page, 'Create').click();
  await decoded(picture(page, 'card.png'));

  await button(page, 'Rabies').click();
  await addFiles(dialog(page), asFile('invoice.pdf', pdf()));
  await options(page, 'invoice.pdf');
  await fill(page, { 'File name': 'bill.pdf' });
  await page.keyboard.press('Enter');
  expect(await downloadOf(link(page, 'bill.pdf'))).toEqual({ name: 'bill.pdf', bytes: pdf() });
  await picture(dialog(page), 'card.png').click();
  await expect
    .poll(() => decoded(picture(page.getByLabel('Pictures'), 'card.png')))
    .toEqual([60, 40]);
  await page.keyboard.press('Escape');
  await expect(field(dialog(page), 'Name')).toHaveValue('Rabies');
});

test('an export with files imports on another device, and a second time adds nothing', async ({
  page,
  newDevice
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await addFiles(page, asFile('maddy.png', png(60, 40)), asFile('card.pdf', pdf()));
  await expect(link(page, 'card.pdf')).toBeVisible();
  await page.goto('/export');
  const { name, bytes } = await downloadOf(button(page, 'Export everything with files'));

  const other = await newDevice();
  await signUp(other);
  await other.goto('/import');
  await field(other, 'File').setInputFiles(asFile(name, bytes));
  await expect(other.getByText(/^Adds 1 pet, 2 files \(/)).toBeVisible();
  await button(other, 'Import').click();
  await expect(button(other, 'Undo')).toBeVisible();
  await expectSync(other, 'synced');
  await field(other, 'File').setInputFiles(asFile(name, bytes));
  await expect(other.getByText('There is nothing new.')).toBeVisible();
  await other.goto('/pets');
  await link(other, 'Maddy').click();
  expect(await decoded(picture(other, 'maddy.png'))).toEqual([60, 40]);
  expect((await downloadOf(link(other, 'card.pdf'))).bytes).toEqual(pdf());
});

test('cancelling the file picker leaves its dialog open', async ({ page }) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await button(page, 'Add health record').click();
  await fill(dialog(page), { Name: 'Rabies' });
  await field(dialog(page), 'Add photos or files').dispatchEvent('cancel', { bubbles: true });
  await expect(field(dialog(page), 'Name')).toHaveValue('Rabies');
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toHaveCount(0);
});

test('search finds a file, and leads to its record', async ({ page }) => {
  const pet = made('pet', { name: 'Maddy' });
  await openWith(page, [pet], `/pets/${pet.id}`);
  await addFiles(page, asFile('vaccination.pdf', pdf()));
  await expect(link(page, 'vaccination.pdf')).toBeVisible();
  await page.goto('/search?q=vaccination');
  await expect(page.getByRole('main').getByRole('listitem')).toContainText('Maddy');
  await link(page, 'vaccination.pdf').click();
  await expect(title(page)).toHaveText('Maddy');
});

test('after a file is deleted, the focus is on the next, and then on the way to add one', async ({
  page
}) => {
  await create(page, 'pets', { Name: 'Maddy' });
  await addFiles(page, asFile('a.pdf', pdf('a')), asFile('b.pdf', pdf('b')));
  await expect(link(page, 'b.pdf')).toBeVisible();
  await button(page, 'Options for a.pdf').focus();
  for (const next of [button(page, 'Options for b.pdf'), field(page, 'Add photos or files')]) {
    await page.keyboard.press('Enter');
    await button(dialog(page), 'Delete').press('Enter');
    await expect(next).toBeFocused();
  }
});

test('the options of a large file fetch it only when asked', async ({ page }) => {
  const pet = made('pet', { name: 'Maddy' });
  await openWith(page, [pet], `/pets/${pet.id}`);
  await addFiles(page, asFile('scan.pdf', Buffer.concat([pdf(), noise(2_100_000)])));
  await expect(link(page, 'scan.pdf')).toBeVisible();
  await expectSync(page, 'synced');
  await page.goto('/sync');
  await button(page, 'Free up space').click();
  await expect(page.getByText(/^Freed/)).toBeVisible();

  await page.goto(`/pets/${pet.id}`);
  await options(page, 'scan.pdf');
  await expect(button(dialog(page), 'Download')).toBeVisible();
  expect(await piecesOnDevice(page)).toEqual([]);
  await button(dialog(page), 'Fetch to open or share').click();
  await expect(button(dialog(page), 'Open')).toBeVisible();
});
