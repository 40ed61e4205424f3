import { utils, write } from '@e965/xlsx';
import { inEachBrowser } from './browsers';
import type { Device } from './device';
import { expectSync, installed, logIn, ROWS, signUp } from './steps';

/** As a spreadsheet keeps them: numbers, which only their formats make dates or give zeros. */
function workbook(): Uint8Array {
  const formatted = (v: number, z: string) => ({ t: 'n', v, z });
  const pets = utils.aoa_to_sheet([
    ['Name', 'Owner', 'Birth date', 'Microchip', 'Notes'],
    [
      'Mřísa',
      'Zoë',
      formatted(43_862, 'd mmm yyyy'),
      formatted(1234, '000000'),
      formatted(45_000.75, 'yyyy-mm-dd hh:mm')
    ],
    ['Rex', 'Tom']
  ]);
  return write(utils.book_new(pets, 'Pets'), { type: 'buffer', compression: true });
}

/** A fact on a record's page. */
const FACTS = 'main dd';
const IMPORTED = [/^(1 Feb|Feb 1,) 2020$/, '001234', /^2023-03-15.18:00$/];

async function expectEdits(device: Device): Promise<void> {
  await device.open('/owners');
  await device.follow('Zoë');
  await device.sees(ROWS, 'Mřísa', 'Pip', 'Rex');
  await device.follow('Mřísa');
  await device.sees('h1', 'Mřísa');
  await device.sees(FACTS, 'Zoë', 'Pug', 'Female', ...IMPORTED);
}

inEachBrowser(
  'a workbook is imported, edited offline and reaches a second device',
  async ({ server, newDevice }) => {
    const first = await newDevice();
    await signUp(first);
    await first.open('/import');
    await first.choose('File', { 'pets.xlsx': workbook() });
    await first.press('Import');
    await first.follow('See pets');
    await first.sees(ROWS, 'Mřísa', 'Rex');
    await expectSync(first, 'synced');
    await installed(first);

    await server.stop();
    await first.open('/pets');
    await first.follow('Mřísa');
    await first.sees(FACTS, 'Zoë', ...IMPORTED);
    await first.follow('Edit');
    await first.fill({ Breed: 'Pug', Sex: 'Female' });
    await first.press('Update Pet');
    await first.follow('Zoë');
    await first.sees('h1', 'Zoë');
    await first.follow('Edit');
    await first.tick('Rex');
    await first.fill({ 'New pet name': 'Pip' });
    await first.press('Update Owner');
    await first.sees(ROWS, 'Mřísa', 'Pip', 'Rex');

    await first.reload();
    await first.sees('[data-sync-state]', 'Offline, 2 changes waiting');
    await expectEdits(first);

    await server.restart();
    await expectSync(first, 'synced');

    const second = await newDevice();
    await logIn(second);
    await expectEdits(second);
    await second.follow('Edit');
    await second.fill({ Name: 'Maddy' });
    await second.press('Update Pet');
    await first.sees('h1', 'Maddy');
  }
);
