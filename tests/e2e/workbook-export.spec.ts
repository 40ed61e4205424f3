import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expectAccessible } from './accessible';
import { expect, test } from './fixtures';
import { button, installed, made, openWith } from './steps';

test('a list exports as a workbook with the server down', async ({ newDevice, ownServer }) => {
  const page = await newDevice({ serviceWorkers: 'allow', baseURL: ownServer.url });
  await openWith(page, [made('pet', { name: '=Rex', birthDate: '2021-04-03' })]);
  await installed(page);
  await ownServer.stop();

  for (const [address, name] of [
    ['/pets', 'Export as Excel'],
    ['/export', 'Pets as Excel']
  ]) {
    await page.goto(address);
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    expect(file.suggestedFilename()).toBe('pets.xlsx');
    const { Sheets } = read(readFileSync(await file.path()));
    expect(utils.sheet_to_json(Sheets.Pets)).toEqual([{ Name: '=Rex', 'Birth date': 44_289 }]);
    await expectAccessible(page);
  }
});
