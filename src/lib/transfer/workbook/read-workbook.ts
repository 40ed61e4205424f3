import { nameKey } from '$lib/model/text';
import type { Contents } from '../contents';
import type { Source } from '../findings';
import { readTable } from '../table/read-table';
import { quoted, Unreadable } from '../unreadable';
import { sheetsOf, type Workbook } from './sheets';

/** A table from each sheet that holds anything, or from the one that was chosen. */
export async function readWorkbook(source: Source, workbook: Workbook): Promise<Contents[]> {
  const { sheet } = source.options;
  const filled = await sheetsOf(workbook);
  if (!filled.length) throw new Unreadable('It is a workbook with nothing in it.');
  const sheets = filled.filter(({ name }) => !sheet || nameKey(name) === nameKey(sheet));
  if (sheet && !sheets.length) {
    const names = filled.map(({ name }) => name).join(', ');
    throw new Unreadable(`It has no sheet ${quoted(sheet)}. Its sheets are: ${names}.`);
  }
  if (!sheets.some(({ grid }) => grid)) {
    throw new Unreadable('It is a damaged workbook: its cells cannot be read.');
  }
  return sheets.flatMap(({ name, grid }) => {
    const place =
      sheets.length > 1 ? source.within(`sheet ${name}`, `${name}.${workbook.format}`) : source;
    if (!grid) place.skip('', 'It is damaged, and its cells cannot be read.');
    return grid ? readTable(place, { ...grid, sheet: name }) : [];
  });
}
