import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pdf } from '../../support/files';
import { expect, test } from '../fixtures';
import { button, expectSync, field, link, made, openWith } from '../steps';
import { addFiles, asFile, downloadOf, storedBytes } from './steps';

test('an import puts back the bytes of a file that is lost everywhere', async ({
  newDevice,
  ownServer
}) => {
  const page = await newDevice({ baseURL: ownServer.url });
  const pet = made('pet', { name: 'Maddy' });
  await openWith(page, [pet], `/pets/${pet.id}`);
  await addFiles(page, asFile('card.pdf', pdf()));
  await expect(link(page, 'card.pdf')).toBeVisible();
  await expectSync(page, 'synced');
  await page.goto('/export');
  const zip = await downloadOf(button(page, 'Export everything with files'));
  await page.goto('/sync');
  await button(page, 'Free up space').click();
  await expect(page.getByText(/^Freed/)).toBeVisible();

  const folder = join(ownServer.data, 'files');
  for (const name of readdirSync(folder).filter(({ length }) => length === 2))
    rmSync(join(folder, name), { recursive: true });
  await ownServer.run('check', '--repair');
  await page.goto(`/pets/${pet.id}`);
  await expect(page.getByText('still on the device that added it')).toBeVisible();

  await page.goto('/import');
  await field(page, 'File').setInputFiles(asFile(zip.name, zip.bytes));
  await page
    .getByRole('main')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect.poll(() => storedBytes(ownServer)).toEqual([pdf()]);
});
