import { CFB, utils, write } from '@e965/xlsx';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { dateTime, text } from '$lib/model/fields';
import { kind } from '$lib/model/kind';
import { Schema } from '$lib/model/schema';
import { emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import { readFiles } from '$lib/transfer/read';
import { workbook, workbookParts, zipOf } from './examples';
import { file, listed, read } from './library';

const SHEET = 'xl/worksheets/sheet1.xml';
/** 2024-03-31, on which Europe's clocks go forward. */
const EASTER = 45_382;

const formatted = (v, z) => ({ t: 'n', v, z });
const hours = (count, z) => formatted(count / 24, z);

function saved(bookType, rows, { date1904 = false, merges = [] } = {}) {
  const sheet = { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) };
  const book = { ...utils.book_new(sheet, 'R&B'), Workbook: { WBProps: { date1904 } } };
  return write(book, { bookType, type: 'buffer', bookSST: true });
}

/** A workbook of one sheet, with each of its files changed. */
const edited = (rows, edit, merged = []) =>
  zipOf(
    Object.fromEntries(
      Object.entries(workbookParts({ Pets: rows }, merged)).map(([at, xml]) => [at, edit(xml, at)])
    )
  );

const REX = [
  ['Pet', 'Born', 'Microchip'],
  ['Rex', [EASTER, 1], [1234, 2]]
];

/** Neither pets nor music has a time of day, and any other collection may be removed. */
const shift = kind({
  name: 'shift',
  singular: 'shift',
  plural: 'shifts',
  fields: { name: text('Name'), start: dateTime('Start'), end: dateTime('End') }
});
const rota = new Schema([{ name: 'rota', label: 'Rota', kinds: [shift] }]);

afterEach(() => vi.unstubAllEnvs());

describe.each(['xlsx', 'xls', 'ods'])('%s', (format) => {
  const listedAs = (rows, settings?) => listed('table', saved(format, rows, settings));

  test.each([
    ['UTC', false],
    ['Europe/Berlin', true],
    ['America/St_Johns', false],
    ['Pacific/Kiritimati', true]
  ])('dates keep their day and time in %s (from 1904: %s)', async (zone, date1904) => {
    vi.stubEnv('TZ', zone);
    const at = (hour) => formatted(EASTER - (date1904 ? 1462 : 0) + hour / 24, 'm/d/yy" "h:mm');
    const rows = [
      ['Shift', 'Start', 'End'],
      ['Vigil', at(0), at(2.5)]
    ];
    const reading = await readFiles(emptyLibrary(rota), [
      file('table', saved(format, rows, { date1904 }))
    ]);
    expect(jsonReport(emptyLibrary(rota), reading)).toMatchObject({
      format,
      shifts: [{ start: '2024-03-31T00:00', end: '2024-03-31T02:30' }]
    });
  });

  test.each([
    [hours(26.5, '[h]:mm:ss'), 95_400],
    [hours(26.5, '[h]:mm'), 95_400],
    [hours(100 + 1 / 3600, '[h]:mm:ss'), 360_001],
    [hours(1.5, 'h:mm:ss'), 5_400],
    [hours(3.75, 'h:mm'), 225],
    [hours(3.75 / 60, 'mm:ss'), 225],
    [hours(3 / 60, 'mm:ss'), 180],
    [formatted(225, '0" s"'), 225]
  ])('the length %j is %i seconds', async (cell, duration) => {
    const { songs } = await listedAs([
      ['Title', 'Artist', 'Length'],
      ['Ferry', 'Ada', cell]
    ]);
    expect(songs[0].duration).toBe(duration);
  });

  test('a sheet is chosen by its name as it shows', async () => {
    const book = saved(format, [['Pet'], ['Rex']]);
    expect((await listed('pets', book, { sheet: 'R&B' })).pets).toHaveLength(1);
  });

  test('a formula gives its stored result, with its zeros, and merges fill their rows', async () => {
    const rows = [
      ['Owner', 'Pet', 'Microchip', 'Notes'],
      ['Zoë 🐕', 'Rex', { ...formatted(40098100123456, '0'.repeat(15)), f: 'A9+1' }, 0.1 + 0.2],
      [null, 'Mia', null, formatted(EASTER, 'd/m/yyyy')]
    ];
    expect((await listedAs(rows, { merges: ['A2:A3'] })).pets).toMatchObject([
      { owner: 'Zoë 🐕', microchips: ['040098100123456'], notes: '0.3' },
      { owner: 'Zoë 🐕', microchips: [], notes: '2024-03-31' }
    ]);
  });
});

describe('xlsx as other programs write it', () => {
  const pets = async (book) => {
    const { pets, skipped, warnings } = await listed('a.xlsx', book);
    expect([...skipped, ...warnings]).toEqual([]);
    return pets;
  };
  const rex = [{ name: 'Rex', birthDate: '2024-03-31', microchips: ['001234'] }];

  test.each(['true', '1'])('date1904="%s"', async (value) => {
    const book = edited(REX, (xml) =>
      xml.replace('<sheets>', `<workbookPr date1904="${value}"/>$&`).replace(EASTER, EASTER - 1462)
    );
    expect(await pets(book)).toMatchObject(rex);
  });

  test('a date that has lost its format still counts from 1904', async () => {
    const book = edited(REX, (xml) =>
      xml
        .replace('<sheets>', '<workbookPr date1904="1"/>$&')
        .replace(`s="1"><v>${EASTER}`, `s="0"><v>${EASTER - 1462}`)
    );
    expect(await pets(book)).toMatchObject(rex);
  });

  test.each([
    ['a declared range of a whole sheet', '<sheetData>', '<dimension ref="A1:XFD1048576"/>$&'],
    ['a declared range of one cell', '<sheetData>', '<dimension ref="A1"/>$&'],
    ['a link on every cell', '</worksheet>', '<hyperlink ref="A1:XFD1048576" location="A1"/>$&'],
    ['a format far away', '</sheetData>', '<row r="900000"><c r="ZZ900000" s="1"/></row>$&'],
    ['a date as text', `s="1"><v>${EASTER}`, 's="1" t="d"><v>2024-03-31T00:00:00']
  ])('%s', async (_, place, addition) => {
    expect(await pets(edited(REX, (xml) => xml.replace(place, addition)))).toMatchObject(rex);
  });

  test('a date in a format that only East Asian versions have built in', async () => {
    const book = workbook({
      Pets: [
        ['Pet', 'Notes'],
        ['Rex', [EASTER, 4]]
      ]
    });
    expect(await pets(book)).toMatchObject([{ notes: '2024-03-31' }]);
  });

  test.each(['x', 'main'])('elements with the prefix %s', async (prefix) => {
    const prefixed = (xml, at) =>
      /^xl.*xml$/.test(at)
        ? xml.replace(/<\/?/g, `$&${prefix}:`).replace('xmlns=', `xmlns:${prefix}=`)
        : xml;
    const book = edited([...REX, ['Mia']], prefixed, ['B2:B3']);
    expect(await pets(book)).toMatchObject([...rex, { birthDate: '2024-03-31' }]);
  });

  test('a chart on a tab of its own', async () => {
    const parts = workbookParts({ Chart: [], Pets: REX });
    const relations = 'xl/_rels/workbook.xml.rels';
    const book = zipOf({
      ...parts,
      [relations]: parts[relations].replace(/worksheet" Target="work/, 'chartsheet" Target="chart'),
      'xl/chartsheets/sheet1.xml': '<chartsheet><drawing r:id="rId1"/></chartsheet>'
    });
    expect(await pets(book)).toMatchObject(rex);
  });

  test.each([
    '<worksheet><sheetData><row><c t="s"><v>7</v></c></row></sheetData></worksheet>',
    '<worksheet><sheetData><row><c><v>7</v></c></row><row><c>'
  ])('a damaged sheet is named, and the others are read: %s', async (xml) => {
    const book = workbook({ Old: [], Pets: REX }, { [SHEET]: xml });
    expect(await listed('a.xlsx', book)).toMatchObject({
      pets: rex,
      skipped: [{ where: 'sheet Old', reason: expect.stringContaining('damaged') }]
    });
    await expect(read('a.xlsx', book, { sheet: 'Old' })).rejects.toThrow('a damaged workbook');
  });
});

describe('ods as other programs write it', () => {
  const cell = (text, attributes = 'office:value-type="string"') =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const row = (cells, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells.join('')}</table:table-row>`;
  const ods = (rows, entry = '') =>
    zipOf({
      mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
      'META-INF/manifest.xml': `<manifest:manifest>${entry}</manifest:manifest>`,
      'content.xml': `<office:document-content><office:spreadsheet><table:table table:name="Pets">${rows.join('')}</table:table></office:spreadsheet></office:document-content>`
    });

  test('formats on the column, values without text, and a million empty rows', async () => {
    const book = ods([
      row(['Pet', 'Microchip', 'Born'].map((heading) => cell(heading))),
      row([
        cell('Rex<text:s text:c="2000000000"/>II'),
        cell('001234', 'office:value-type="float" office:value="1234"'),
        '<table:table-cell office:value-type="date" office:date-value="1899-03-31"/>'
      ]),
      row(['<table:table-cell table:number-columns-repeated="16384"/>'], 1_048_574)
    ]);
    expect((await listed('a.ods', book)).pets).toMatchObject([
      { name: 'Rex II', microchips: ['001234'], birthDate: '1899-03-31' }
    ]);
  });

  test('a value that is repeated past the limit is refused', async () => {
    const book = ods([row([cell('x', 'table:number-columns-repeated="16384"')], 1_048_576)]);
    await expect(read('a.ods', book)).rejects.toThrow('more than 20,000,000 cells');
  });

  test('a password is named as the cause', async () => {
    const book = ods([], '<manifest:encryption-data manifest:checksum="x"/>');
    await expect(read('a.ods', book)).rejects.toThrow('locked with a password');
  });
});

test.each([
  ['EncryptedPackage', 'locked with a password'],
  ['WordDocument', 'an office document of another type']
])('a compound file with a %s is refused: %s', async (stream, cause) => {
  const compound = CFB.utils.cfb_new();
  CFB.utils.cfb_add(compound, stream, Buffer.alloc(100));
  await expect(read('a.xls', CFB.write(compound, { type: 'buffer' }))).rejects.toThrow(cause);
});

describe('xls', () => {
  const result = { t: 'n', v: 7, bf: Buffer.from([3, 0, 0x1e, 7, 0]) };
  const far = (book) => {
    const at = book.indexOf(Buffer.from([0x03, 0x02, 14, 0]));
    return book.fill(0xfe, at + 4, at + 8);
  };

  test('a cell far from the rest is refused', async () => {
    const book = far(saved('xls', [['Pet'], [1.5]]));
    await expect(read('a.xls', book)).rejects.toThrow('more than 20,000,000 cells');
  });

  test('texts that fill several records are read whole', async () => {
    const notes = Array.from({ length: 900 }, (_, n) => `${n} ${'é猫'.repeat(n % 40)}.`);
    const book = saved('xls', [['Pet', 'Notes'], ...notes.map((note) => ['Rex', note])]);
    expect((await listed('a.xls', book)).pets.map((pet) => pet.notes)).toEqual(notes);
  });

  test('a text with a false length is refused', async () => {
    const book = saved('xls', [['Pet'], ['Rex'], ['Mia']]);
    book[book.indexOf(Buffer.from('Rex', 'utf16le')) - 3] = 7;
    await expect(read('a.xls', book)).rejects.toThrow('texts are cut short');
  });

  test('a damaged formula still gives its stored result', async () => {
    const book = saved('xls', [
      ['Pet', 'Notes'],
      ['Rex', result]
    ]);
    book.fill(0xff, book.indexOf(result.bf), book.indexOf(result.bf) + 5);
    expect((await listed('a.xls', book)).pets).toMatchObject([{ name: 'Rex', notes: '7' }]);
  });
});

test('Excel 95, whose text would come out garbled, is refused', async () => {
  await expect(read('a.xls', saved('biff5', [['Pet'], ['Rex']]))).rejects.toThrow('Excel 95');
});
