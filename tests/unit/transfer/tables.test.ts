import { describe, expect, test } from 'vitest';
import { examples, workbook } from './examples';
import { listed, read } from './library';

const CLEAN = 'Name,Species,Owner\nMöhre,Rabbit,"Lee, Ann"\nRex,,\n';

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends', CLEAN.replace('\n', '\r\n')],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['semicolons', 'Name;Species;Owner\nMöhre;Rabbit;Lee, Ann\nRex;;'],
  ['sep=', 'sep=:\nName:Species:Owner\nMöhre:Rabbit:Lee, Ann\nRex'],
  ['tabs', 'Name\tSpecies\tOwner\nMöhre\tRabbit\t"Lee, Ann"\nRex'],
  ['spaces after commas', 'Name, Species, Owner\nMöhre, Rabbit, "Lee, Ann" \nRex, ,'],
  ['other headings', 'OWNER_NAME,animal type,PetName\n"Lee, Ann",Rabbit,Möhre\n,,Rex'],
  ['possessives', 'Animal’s Name,Species,owners_name\nMöhre,Rabbit,"Lee, Ann"\nRex'],
  ['empty and short rows', 'Name,Species,Owner\n,,\nMöhre,Rabbit,"Lee, Ann"\n  \nRex\n,,'],
  ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\``]
])('a table with %s reads like a clean one', async (_, content) => {
  const { pets, skipped, warnings } = await listed('list.csv', content);
  expect(pets).toMatchObject([
    { name: 'Möhre', species: 'Rabbit', owner: 'Lee, Ann' },
    { name: 'Rex', species: null, owner: null }
  ]);
  expect([...skipped, ...warnings]).toEqual([]);
});

test('a title above the column names is named as left out', async () => {
  const { pets, warnings } = await listed('list.csv', `Pets\nPrinted today\n\n${CLEAN}`);
  expect(pets).toMatchObject([{ name: 'Möhre', owner: 'Lee, Ann' }, { name: 'Rex' }]);
  expect(warnings).toMatchObject([{ reason: expect.stringContaining('“Pets Printed today”') }]);
});

test('a row may go on to describe its owner, in several columns', async () => {
  const text = `Last name,First name,Pet,City,Street,Tel,Chip 1,Chip 2
Lee,Ann,Rex,Leeds,1 Mill Rd,0113,0012,0034
Lee,Ann,Mia,York,2 Elm St,,,`;
  const { owners, pets } = await listed('a.csv', text);
  expect(owners).toMatchObject([
    { name: 'Ann Lee', address: '1 Mill Rd, Leeds', phone: '0113' },
    { name: 'Ann Lee', address: '2 Elm St, York' }
  ]);
  expect(pets[0].microchips).toEqual(['0012', '0034']);
});

test('a value that its field cannot hold is reported, and kept as written', async () => {
  const text = 'Name,Born,Chip,Sex,Owner\nRex,31/02/2020,4.00981E+13,#REF!,\nTotal,,2';
  const { pets, skipped, warnings } = await listed('a.csv', text);
  expect(pets).toMatchObject([{ name: 'Rex', birthDate: null, microchips: [], sex: null }]);
  expect(pets[0].own).toEqual({
    'Born as written': '31/02/2020',
    'Chip as written': '4.00981E+13',
    'Sex as written': '#REF!'
  });
  expect(warnings.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('“31/02/2020”'),
    expect.stringContaining('a spreadsheet rounded “4.00981E+13”'),
    expect.stringContaining('#REF!')
  ]);
  expect(skipped).toEqual([{ where: 'row 3', reason: 'It is a total.' }]);
});

test('a bad required value costs its row', async () => {
  const text = 'Pet,Date,Weight (kg)\nRex,2024-01-31,4\nRex,soon,5';
  const { weighIns, skipped } = await listed('a.csv', text);
  expect(weighIns).toHaveLength(1);
  expect(skipped).toMatchObject([{ where: 'row 3', reason: expect.stringContaining('“soon”') }]);
});

test('a vet’s abbreviations give the sex, and a lone N is not guessed at', async () => {
  const { pets, warnings } = await listed('a.csv', 'Pet,Sex\nA,MN\nB,F/N\nC,Neutered male\nD,N');
  expect(pets.map(({ sex }) => sex)).toEqual(['male', 'female', 'male', null]);
  expect(pets.map(({ own }) => own['Sex as written'])).toEqual(['MN', 'F/N', 'Neutered male', 'N']);
  expect(warnings).toMatchObject([{ where: 'row 5' }]);
});

test('words for nothing make no owner and no microchip, and a comment no pet', async () => {
  const text = 'Pet,Owner,Chip\n---,---,---\nRex,No owner,None\nMia,unknown,Yes\n# 2 rows';
  const { pets, owners, skipped, warnings } = await listed('a.csv', text);
  expect(pets).toMatchObject([{ microchips: [] }, { microchips: [] }]);
  expect([owners.length, skipped.length, warnings.length]).toEqual([0, 2, 1]);
});

test('a column that lists several pets makes its rows owners', async () => {
  const { pets } = await listed('a.csv', 'Owner,Pets,Phone\nAnn,"Rex, Mia",0113');
  expect(pets.map(({ name, owner }) => `${name} ${owner}`)).toEqual(['Rex Ann', 'Mia Ann']);
});

test('an unclosed quote does not swallow the rows after it', async () => {
  const { pets, warnings } = await listed('a.csv', 'Name,Breed\n"Rex,Pug\n"Mia",Lab\n"Bo" Jr,Pug');
  expect(pets.map(({ name }) => name)).toEqual(['"Rex', 'Mia', '"Bo" Jr']);
  expect(warnings).toHaveLength(1);
});

describe('dates', () => {
  const born = (cells, options?) =>
    listed('a.csv', `Pet;Born\n${cells.map((cell) => `Rex;${cell}`).join('\n')}`, options);

  test.each([
    '2021-04-03T10:00:00Z',
    '2021/4/3',
    '20210403',
    '03.04.21',
    '3 Apr 2021',
    '3-Apr-21',
    'Saturday, April 3rd, 2021',
    '3 avril 2021',
    '2021年4月3日',
    '2021년 4월 3일',
    '44289'
  ])('%s', async (cell) => {
    const { pets, questions } = await born([cell]);
    expect([pets[0].birthDate, questions]).toEqual(['2021-04-03', []]);
  });

  test('one telling date settles the order of the others', async () => {
    expect((await born(['01/02/2020', '12/31/2020'])).pets[0].birthDate).toBe('2020-01-02');
    expect((await born(['01/02/2020', '31/12/2020'])).pets[0].birthDate).toBe('2020-02-01');
  });

  test('without one, it asks and does not guess', async () => {
    const { pets, questions, warnings } = await born(['01/02/2020']);
    expect([pets[0].birthDate, warnings]).toEqual([null, []]);
    expect(questions).toMatchObject([
      { option: 'dates', text: expect.stringContaining('“01/02/2020” (row 2)') }
    ]);
    const answered = await born(['01/02/2020'], { dates: 'month-first' });
    expect([answered.pets[0].birthDate, answered.questions]).toEqual(['2020-01-02', []]);
  });
});

describe('numbers', () => {
  const weigh = (cells, options?) =>
    listed(
      'a.csv',
      `Pet;Date;Weight (kg)\n${cells.map((cell) => `Rex;2024-01-31;${cell}`).join('\n')}`,
      options
    );
  const weights = ({ weighIns }) => weighIns.map(({ weight }) => weight);

  test('a decimal comma in one cell settles the others', async () => {
    expect(weights(await weigh(['12,5', '1,250', '1 200,5']))).toEqual([12.5, 1.25, 1200.5]);
  });

  test('1,250 alone is a question', async () => {
    expect((await weigh(['1,250'])).questions).toMatchObject([{ option: 'decimal' }]);
    expect(weights(await weigh(['1,250'], { decimal: 'point' }))).toEqual([1250]);
  });

  test('a unit comes from the cell, or else from the heading', async () => {
    const { weighIns } = await listed('a.csv', examples['weights.csv']);
    expect(weighIns.map(({ weight, unit }) => `${weight} ${unit}`)).toEqual(['12.5 kg', '13 lb']);
  });
});

describe('corrections', () => {
  test('a lone Name column is a question, unless the file’s name tells', async () => {
    expect((await listed('a.csv', 'Name\nAda')).questions).toMatchObject([{ option: 'kind' }]);
    expect((await listed('artists.csv', 'Name\nAda')).artists).toEqual([{ name: 'Ada' }]);
  });

  test('a table that lacks its name column is not taken for another kind', async () => {
    expect(await listed('a.csv', 'Called,Species,Owner\nRex,Dog,Ann')).toMatchObject({
      pets: [{ name: 'Rex', owner: 'Ann' }],
      warnings: [{ reason: 'No column is called “Name”, so “Called” gives the names.' }]
    });
  });

  test('columns can be matched by heading or by number, and left out', async () => {
    const columns = { called: 'name', 3: 'breed', Owner: '' };
    const text = 'Called,Owner,Sort\nRex,Ann,Pug';
    expect((await listed('a.csv', text, { kind: 'pets', columns })).pets).toMatchObject([
      { name: 'Rex', breed: 'Pug', owner: null }
    ]);
    await expect(read('a.csv', text, { kind: 'pet', columns: { Age: 'name' } })).rejects.toThrow(
      'It has no column “Age”. Its columns are: Called, Owner, Sort.'
    );
  });

  const pets = (text, columns) => listed('a.csv', text, { kind: 'pet', columns });

  test('a column that is given to notes or to a set joins the one that is there', async () => {
    const text = 'Name;Notes;Diet;Chip;Tag\nRex;Shy;No nuts;01, 02;03';
    expect(await pets(text, { Diet: 'notes', Tag: 'microchips' })).toMatchObject({
      pets: [{ notes: 'Shy\nNo nuts', microchips: ['01', '02', '03'] }],
      warnings: []
    });
  });

  test('for a field of one value, the column that gives way is named', async () => {
    expect(await pets('Name,Called\nK9,Rex', { Called: 'name' })).toMatchObject({
      pets: [{ name: 'Rex', own: { 'Name 2': 'K9' } }],
      warnings: [{ reason: '“Called” now fills Name, in place of “Name”.' }]
    });
  });

  test('two columns chosen for one number are not run together', async () => {
    const text = 'Pet,Date,kg,lb\nRex,2024-01-01,1,200\nRex,2024-01-02,,9\nRex,2024-01-03,4,4';
    const columns = { kg: 'weight', lb: 'weight' };
    const { weighIns, warnings } = await listed('a.csv', text, { kind: 'weighIn', columns });
    expect(weighIns.map(({ weight, unit }) => `${weight} ${unit}`)).toEqual([
      '1 kg',
      '9 lb',
      '4 kg'
    ]);
    expect(warnings).toEqual([
      { where: 'row 2', reason: 'Weight takes one value, so “200” is left out.' }
    ]);
  });

  test('a table may have no header', async () => {
    const options = { kind: 'pet', headerRow: 0, columns: { 1: 'name' } };
    expect((await listed('a.csv', 'Rex,1\nMia,2', options)).pets).toHaveLength(2);
  });
});

describe('xlsx', () => {
  const book = workbook({
    Animals: [
      ['Name', 'Born', 'Microchip', 'Owner'],
      ['Rex', [44289, 1], [1234, 2], 'Ann'],
      ['Mia', '', [985112003456789], 'Ann']
    ],
    People: [
      ['Name', 'Phone'],
      ['Ann', '0113']
    ],
    Car: [
      ['Title', 'Artist', 'Length'],
      [[1999], 'Ada', [3.75 / 24, 3]]
    ],
    About: [['Made by Ann']]
  });

  test('every sheet is read, with dates, times and leading zeros as they show', async () => {
    const { pets, owners, songs, playlists, skipped } = await listed('a.xlsx', book);
    expect(pets).toMatchObject([
      { birthDate: '2021-04-03', microchips: ['001234'] },
      { microchips: ['985112003456789'] }
    ]);
    expect(owners).toMatchObject([{ name: 'Ann', phone: '0113' }]);
    expect(songs).toMatchObject([{ name: '1999', duration: 225 }]);
    expect(playlists[0].name).toBe('Car');
    expect(skipped).toMatchObject([{ where: 'sheet About' }]);
  });

  test('a merged cell counts for each of its rows, and a merged name is one record', async () => {
    const cells = [
      ['Owner', 'Pet', 'Species'],
      ['Ann', 'Rex', 'Dog'],
      [null, 'Mia', 'Cat'],
      [null, null, 'Cat'],
      [null, 'Bo', 'Dog']
    ];
    const { pets } = await listed('a.xlsx', workbook({ Pets: cells }, {}, ['A2:A4', 'B3:B4']));
    expect(pets.map(({ name, owner }) => `${name} ${owner}`)).toEqual([
      'Rex Ann',
      'Mia Ann',
      'Bo null'
    ]);
  });

  test('one sheet can be chosen', async () => {
    const { pets, owners } = await listed('a.xlsx', book, { sheet: 'people' });
    expect([pets.length, owners.length]).toEqual([0, 1]);
  });
});
