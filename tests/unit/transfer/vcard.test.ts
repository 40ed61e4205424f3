import { expect, test } from 'vitest';
import { addressBookGrid } from '$lib/transfer/formats/vcard/address-book';
import { shown } from '../../support/definitions';
import { gridOf } from './grids';
import { Library, listed } from './library';

const card = (version, ...lines) =>
  ['BEGIN:VCARD', `VERSION:${version}`, ...lines, 'END:VCARD', ''].join('\n');
const book = (...cards) => gridOf(addressBookGrid, cards.join(''));

const ICLOUD = card(
  '3.0',
  'PRODID:-//Apple Inc.//iOS 17.0//EN',
  'N:Quill;Ada;;;',
  'FN:Ada Quill',
  'ORG:Ferries\\, Ltd;Sales;',
  'TITLE:Pilot',
  'TEL;type=WORK;type=VOICE:020 555 0111',
  'TEL;type=CELL;type=VOICE;type=pref:+44 555 0112',
  'item1.TEL:0555 0113',
  'item1.X-ABLabel:Boat',
  'item2.EMAIL;type=INTERNET:ada@example.com',
  'item3.ADR;type=HOME:;;1 Quay\\nBack door;Seaton;;0123;UK',
  'item4.URL:https\\://example.com/ada',
  'item5.X-ABRELATEDNAMES:Bo',
  'item5.X-ABLabel:_$!<Spouse>!$_',
  'BDAY;X-APPLE-OMIT-YEAR=1604:1604-02-29',
  'NOTE:Ring twice\\; wait\\nC:\\\\new fol',
  ' der',
  'PHOTO;ENCODING=b;TYPE=JPEG:AAAA',
  ' BBBB',
  'X-SHOE-SIZE:7'
);

test('an iCloud card keeps every detail, or names it as left out', () => {
  const { records, warnings } = book(ICLOUD);
  expect(records).toEqual([
    {
      Name: 'Ada Quill',
      Phone: '+44 555 0112',
      'Other phones': '020 555 0111 (work)\n0555 0113 (Boat)',
      Email: 'ada@example.com',
      Address: '1 Quay\nBack door\nSeaton 0123\nUK',
      'Web address': 'https://example.com/ada',
      Organisation: 'Ferries, Ltd, Sales',
      'Job title': 'Pilot',
      'Related people': 'Bo (Spouse)',
      'Birthday without year': '29 February',
      Notes: 'Ring twice; wait\nC:\\new folder'
    }
  ]);
  expect(warnings).toMatchObject([{ reason: expect.stringContaining('photos, X-SHOE-SIZE.') }]);
});

test('version 2.1 has quoted-printable text, bare parameters and cards inside cards', () => {
  const { records, skipped, warnings } = book(
    card(
      '2.1',
      'N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=C3=85s;Zo=C3=',
      '=AB;;;',
      'NOTE;QUOTED-PRINTABLE;CHARSET=Windows-1251:=C4=E0=0D=0A=',
      'Time: C:\\new',
      'PHOTO;ENCODING=BASE64;JPEG:AAAA',
      'BBBB==',
      '',
      'AGENT:',
      card('2.1', 'FN:Helper', 'TEL:9'),
      'TEL;HOME:1',
      'TEL;CELL;PREF:2',
      'BDAY:19800403'
    )
  );
  expect(records).toEqual([
    {
      Name: 'Zoë Ås',
      Notes: 'Да\nTime: C:\\new',
      Phone: '2',
      'Other phones': '1 (home)',
      Birthday: '1980-04-03'
    }
  ]);
  expect([skipped, warnings.length]).toEqual([[], 1]);
});

test('version 4 has URIs, ranks and quoted parameters', () => {
  const { records } = book(
    card(
      '4.0',
      'FN:Bo',
      'N:Tide;Robert;;;',
      'TEL;VALUE=uri;PREF=2;TYPE="voice,home":tel:+1-555-0101',
      'TEL;VALUE=uri;PREF=1:tel:+1-555-0102;ext=5',
      'ADR;LABEL="Dock: 2;\\nSeaton":;;;;;;',
      'BDAY:--0403',
      'CATEGORIES:Clients,Cats\\, dogs'
    )
  );
  expect(records).toEqual([
    {
      Name: 'Bo',
      'Also known as': 'Robert Tide',
      Phone: '+1-555-0102 ext. 5',
      'Other phones': '+1-555-0101 (home)',
      Address: 'Dock: 2;\nSeaton',
      'Birthday without year': '3 April',
      Groups: 'Clients; Cats, dogs'
    }
  ]);
});

test.each([
  ['Dr. Ada May Quill Jr.', 'N:Quill;Ada;May;Dr.;Jr.'],
  ['山田太郎', 'N:山田;太郎;;;'],
  ['Harbour Vets', 'FN:\nN:;;;;\nORG:Harbour Vets;'],
  ['a@example.com', 'email:a@example.com']
])('a card without FN goes by %s', (name, lines) => {
  expect(book(card('3.0', lines)).records[0].Name).toBe(name);
});

test('a damaged card costs only itself, and the others keep their numbers', () => {
  const { records, skipped, warnings } = book(
    'BEGIN:VCARD\nFN:No end\n',
    card('3.0', 'FN:Ada', 'what is this'),
    'FN:No start\nEND:VCARD\n',
    card('4.0', 'KIND:group', 'FN:Family'),
    card('3.0', 'FN:Bo'),
    'BEGIN:VCARD\nFN:Cut sh'
  );
  expect(records.map(({ Name }) => Name ?? '')).toEqual(['', 'Ada', '', '', 'Bo', '']);
  expect(skipped.map(({ where }) => where)).toEqual(['card 1', 'card 3', 'card 4', 'card 6']);
  expect(warnings).toMatchObject([{ where: 'card 2' }]);
  expect(() => book('BEGIN:VCARD\nFN:Cut sh')).toThrow('no card in it is whole');
});

test('a code page that the cards name needs no question', async () => {
  const text = card('2.1', 'FN;CHARSET=Windows-1250:\xa3ucja', 'TEL:1', 'EMAIL:l@example.com');
  expect(await listed('a', Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'))).toMatchObject({
    format: 'vcard',
    owners: [{ name: 'Łucja' }],
    questions: []
  });
});

test('cards become owners with fields of their own, once', async () => {
  const library = new Library();
  const text = ICLOUD + card('4.0', 'KIND:group') + card('3.0', 'FN:Bo', 'BDAY:1980-04-03');
  const { skipped, warnings } = await library.import('a.vcf', text);
  expect([skipped.length, warnings.length]).toEqual([1, 1]);
  const [ada, bo] = library.all('owner');
  expect(ada.fields).toMatchObject({
    name: 'Ada Quill',
    phone: '+44 555 0112',
    email: 'ada@example.com',
    address: '1 Quay\nBack door\nSeaton 0123\nUK',
    notes: 'Ring twice; wait\nC:\\new folder'
  });
  expect(shown(library.reader, ada.id)).toEqual({
    'Other phones': '020 555 0111 (work)\n0555 0113 (Boat)',
    'Web address': 'https://example.com/ada',
    Organisation: 'Ferries, Ltd, Sales',
    'Job title': 'Pilot',
    'Related people': 'Bo (Spouse)',
    'Birthday without year': '29 February'
  });
  expect(Object.values(bo.fields)).toEqual(['Bo', '1980-04-03']);
  expect((await library.import('a.vcf', text)).ops).toEqual([]);
});
