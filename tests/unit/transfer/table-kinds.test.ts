import { expect, test } from 'vitest';
import { workbook } from './examples';
import { Library, listed, read } from './library';

const kindOf = async (path, text) => (await read(path, text)).tables[0].kind;

test.each([
  ['Title,Year\nDune,1965'],
  ['Title,Author,Year,Genre,ISBN\nDune,Herbert,1965,SF,0441013597'],
  ['Title,Year,Duration,Genre,Director\nUp,2009,96,Family,Docter'],
  ['Title,Artist,Year,Medium\nIrises,van Gogh,1889,Oil'],
  ['Title,Artist,Year,Price,Sold\nIrises,Ada,1989,300,yes'],
  ['Album,Artist,Year,Genre\nTides,Ada,1999,Folk\nMaps,Ada,2001,Folk'],
  ['Name,Gender,Birthday\nAnn,f,1990-01-31'],
  ['Name,Sex,Race,Age\nAnn,f,Elf,30'],
  ['Name,Species,Location,Watered\nFred,Ficus,Hall,2024-01-31'],
  ['PatientNo,First name,Last name,DOB,Diagnosis\nP1,Ann,Lee,1990-01-31,Flu'],
  ['Name,Address,Phone,Cuisine,Stars\nRoma,1 Mill Rd,0113,Pizza,4'],
  ['Order,Customer name,City,Product,Qty,Price,Shipped\n1,Ann Lee,York,Pen,2,3,yes'],
  ['Name,Client,Type,Description\nSpring sale,Ann Lee,Print,Posters'],
  ['Name,Type,Notes\nDrill,Tool,Loud'],
  ['Day,Rain,Wind\n2024-01-31,4,2']
])('%j is a list of its own', async (text) => {
  expect(await kindOf('my_things-2024.csv', text)).toBe('list:My things 2024');
});

test.each([
  ['song', 'a.csv', 'Title,Artist\nFerry,Ada'],
  ['song', 'a.csv', 'Title,Artist,BPM,Key,Energy,Crate\nFerry,Ada,120,Am,3,Warm'],
  ['song', 'songs.csv', 'Title,Year\nFerry,1999'],
  ['pet', 'a.csv', 'Name,Type,Run,Came,Fee,Status\nRex,dog,4,2024-01-31,5,In'],
  ['pet', 'a.csv', 'Animal ID,Animal Type,Breed,Outcome\nA1,Cat,Manx,Home'],
  ['pet', 'a.csv', 'Name,Species,Owner email,Owner phone\nRex,Dog,ann@example.com,0113'],
  ['owner', 'clients.csv', 'Name,Species,Email,Phone\nAnn,Dog,ann@example.com,0113'],
  ['pet', 'our pets.csv', 'Name,Run,Came,Fee\nRex,4,2024-01-31,5'],
  ['list:Pet supplies', 'pet-supplies.csv', 'Name,Aisle,Price\nLead,4,5'],
  ['owner', 'a.csv', 'Name,Group,Kind,Photo,E-mail 1 - Value\nAnn,a,b,c,ann@example.com'],
  ['owner', 'a.csv', 'Name,Phone,Email,Since\nAnn,0113,ann@example.com,2020']
])('%s is told by %s with %j', async (kind, path, text) => {
  expect(await kindOf(path, text)).toBe(kind);
});

test('a sheet’s name tells as a file’s does', async () => {
  const book = workbook({
    Songs: [
      ['Title', 'Year'],
      ['Ferry', [1999]]
    ]
  });
  expect(await kindOf('a.xlsx', book)).toBe('song');
});

test('a column of web addresses stays one, also where the rows go by it', async () => {
  const { lists } = await listed('links.csv', 'Link\nhttps://example.com/a');
  expect(lists[0].rows).toEqual([{ Name: 'https://example.com/a', Link: 'https://example.com/a' }]);
});

test('a table that would fit a kind offers it', async () => {
  const { lists, songs, questions } = await listed('read.csv', 'Title,Year\nDune,1965');
  expect([lists, songs]).toEqual([
    [
      {
        name: 'Read',
        fields: [
          { name: 'Name', type: 'text' },
          { name: 'Year', type: 'number' }
        ],
        rows: [{ Name: 'Dune', Year: 1965 }]
      }
    ],
    []
  ]);
  expect(questions).toMatchObject([{ option: 'kind', assumed: 'list' }]);
  expect(questions[0].choices.map(({ value }) => value)).toContain('song');
});

test('each sheet is a list of its name, and a list can be named', async () => {
  const book = workbook({
    Wines: [
      ['Label', 'Vintage'],
      ['Barolo', [2019]]
    ],
    Tools: [
      ['Tool', 'Shelf'],
      ['Saw', 'A']
    ]
  });
  expect((await listed('a.xlsx', book)).lists).toMatchObject([
    { name: 'Tools', rows: [{ Name: 'Saw', Shelf: 'A' }] },
    { name: 'Wines', rows: [{ Name: 'Barolo', Vintage: 2019 }] }
  ]);
  expect(
    (await listed('a.csv', 'Pet,Breed\nRex,Pug', { kind: 'list:Dogs I met' })).lists
  ).toMatchObject([{ name: 'Dogs I met', rows: [{ Name: 'Rex', Breed: 'Pug' }] }]);
});

test('a file goes to the list that has its columns, and not to one that only has its name', async () => {
  const library = new Library();
  await library.import('export.csv', 'Label,Grape,Vintage\nBarolo,Nebbiolo,2019');
  await library.import('more.csv', 'Label,Grape,Vintage\nRioja,Tempranillo,2020');
  await library.import('export.csv', 'Tool,Shelf,Lent\nSaw,A,yes');
  expect(library.shown('Export').map(({ Name }) => Name)).toEqual(['Barolo', 'Rioja']);
  expect(library.shown('Export 2')).toEqual([{ Name: 'Saw', Shelf: 'A', Lent: 'Yes' }]);
});

test('a row of values with known words in it is not taken for the headings', async () => {
  const text =
    'Clue,Round,Answer,Topic,Worth\nA,1,Owl,Birds,2\nB,2,Artist,Album,4\nC,3,Oak,Trees,6';
  expect((await listed('quiz.csv', text)).lists[0].rows).toHaveLength(3);
});

test('a table that starts with values has no headings', async () => {
  const { lists } = await listed('a.csv', 'Oak,5.1,3.5\nAsh,4.9,3.0');
  expect(lists[0].rows[0]).toEqual({ Name: 'Oak', 'Column 2': 5.1, 'Column 3': 3.5 });
});

test('a row without a name goes by its identifier, or by what it is', async () => {
  const tagged = 'tag_no,name,animal_type\nT1,,Cat\nT2,Bo,Dog\n,,GUINEA PIG\n,,Other';
  expect((await listed('a.csv', tagged)).pets.map(({ name }) => name)).toEqual([
    'T1',
    'Bo',
    'Unnamed guinea pig',
    'Unnamed pet'
  ]);
  const days = await listed('rain.csv', 'Day,mm\n2024-01-30,4\n2024-01-31,4');
  expect(days.lists[0].rows[1]).toEqual({ Name: '2024-01-31', Day: '2024-01-31', mm: 4 });

  const library = new Library();
  const birds = 'island,bill\nBiscoe,39\nBiscoe,39\nDream,41\nDream,40';
  await library.import('penguins.csv', birds);
  expect(library.shown('Penguins').map(({ Name }) => Name)).toEqual(
    Array(4).fill('Unnamed penguin')
  );
  expect((await library.import('penguins.csv', birds)).ops).toEqual([]);
});
