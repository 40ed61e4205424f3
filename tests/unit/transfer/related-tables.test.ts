import { expect, test } from 'vitest';
import { previewOf } from '$lib/transfer/preview';
import { readFiles } from '$lib/transfer/read';
import { workbook } from './examples';
import { file, Library } from './library';

const CLIENTS = 'ClientNo,Client name,Town\nK1,Lee Oak,York\nK2,Lee Oak,Leeds\nK3,Bo Elm,York';
const ANIMALS = 'AnimalNo,ClientNo,Pet name,Species\nA1,K2,Rex,Dog\nA2,K1,Mia,Cat\nA3,K1,Pip,Cat';

/** Each pet with the address of its owner. */
const homes = (library) =>
  library
    .all('pet')
    .map(
      ({ fields }) => `${fields.name} ${library.reader.source.get(fields.owner)?.fields.address}`
    );
const HOMES = ['Rex Leeds', 'Mia York', 'Pip York'];

test.each([
  ['in either order', { 'a/animals.csv': ANIMALS, 'a/clients.csv': CLIENTS }],
  ['under any names', { '1.csv': CLIENTS, '2.csv': ANIMALS }],
  [
    'where one says id, and the other whose',
    {
      'owners.csv': CLIENTS.replace('ClientNo', 'id').replaceAll('K', ''),
      'pets.csv': ANIMALS.replace('AnimalNo,ClientNo', 'id,owner_id').replace(/[KA]/g, '')
    }
  ],
  [
    'as sheets',
    {
      'a.xlsx': workbook(
        Object.fromEntries(
          Object.entries({ Animals: ANIMALS, Clients: CLIENTS }).map(([name, text]) => [
            name,
            text.split('\n').map((row) => row.split(','))
          ])
        )
      )
    }
  ]
])('tables that share a key link up %s, and namesakes stay two', async (_, files) => {
  const library = new Library();
  await library.importAll(files);
  expect(library.names('owner')).toEqual(['Lee Oak', 'Lee Oak', 'Bo Elm']);
  expect(homes(library)).toEqual(HOMES);
  expect((await library.importAll(files)).ops).toEqual([]);
});

test('where each has one, the key still belongs to the table that it is named after', async () => {
  const library = new Library();
  await library.importAll({
    'animals.csv': ANIMALS.replace('K1,Pip', 'K3,Pip'),
    'clients.csv': CLIENTS
  });
  expect(homes(library)).toEqual(HOMES);
});

test('a key is not a name, also without its table, and links once that has come', async () => {
  const library = new Library();
  await library.import('animals.csv', ANIMALS.replace('ClientNo', 'Owner'));
  expect(library.names('owner')).toEqual([]);
  expect(library.shown('pet')[0]).toMatchObject({ 'Owner 2': 'K2' });

  const later = new Library();
  await later.import('clients.csv', CLIENTS);
  await later.import('animals.csv', ANIMALS);
  expect(homes(later)).toEqual(HOMES);
});

test('a key that leads nowhere is reported and kept', async () => {
  const library = new Library();
  const { warnings } = await library.importAll({
    'clients.csv': CLIENTS,
    'animals.csv': `${ANIMALS}\nA4,K9,Taz,Dog`
  });
  expect(library.shown('pet')[3]).toEqual({
    Name: 'Taz',
    Species: 'Dog',
    AnimalNo: 'A4',
    'ClientNo as written': 'K9'
  });
  expect(warnings).toMatchObject([
    { where: 'animals.csv, row 5', reason: expect.stringContaining('no owner with the key “K9”') }
  ]);
});

test('lists link to built-in kinds and to each other, by key or by name', async () => {
  const library = new Library();
  const files = {
    'visits.csv': 'VisitNo,AnimalNo,Vet,Reason,Cost\nV1,A2,Hill,Cough,20\nV2,A2,Dale,Jab,35',
    'vets.csv': 'Name,Hours\nHill,days\nDale,nights',
    'animals.csv': ANIMALS,
    'clients.csv': CLIENTS
  };
  await library.importAll(files);
  expect(library.shown('Visits')).toMatchObject([
    { VisitNo: 'V1', Animal: 'Mia', Vet: 'Hill' },
    { VisitNo: 'V2', Animal: 'Mia', Vet: 'Dale' }
  ]);
  const { fields } = library.reader.schema.collections.find(({ label }) => label === 'Visits')
    .kinds[0];
  expect(Object.values(fields).filter(({ type }) => type === 'reference')).toHaveLength(2);
  expect((await library.importAll(files)).ops).toEqual([]);
});

test('weigh-ins find their pets by key', async () => {
  const library = new Library();
  await library.importAll({
    'weights.csv': 'AnimalNo,Date,Weight (kg)\nA2,2024-01-31,4\nA2,2024-02-29,5',
    'animals.csv': ANIMALS
  });
  expect(library.shown('weighIn').map(({ Pet }) => Pet)).toEqual(['Mia', 'Mia']);
});

test('tables that only both number their rows are not related', async () => {
  const library = new Library();
  await library.importAll({
    'wines.csv': 'id,Label\n1,Barolo\n2,Rioja',
    'tools.csv': 'id,Tool\n1,Saw\n2,Awl'
  });
  expect(library.shown('Tools')).toEqual([
    { Name: 'Saw', id: '1' },
    { Name: 'Awl', id: '2' }
  ]);
});

test('a history links to the pets that are still there, however few', async () => {
  const library = new Library();
  await library.importAll({
    'animals.csv': ANIMALS,
    'history.csv': 'AnimalNo,Reason,Cost\nA7,Cough,20\nA8,Jab,35\nA2,Teeth,80'
  });
  expect(library.shown('History')).toMatchObject([
    { 'AnimalNo as written': 'A7' },
    { 'AnimalNo as written': 'A8' },
    { Animal: 'Mia' }
  ]);
});

test('a table of ids and names is not of the kind that last had an id', async () => {
  const library = new Library();
  await library.importAll({
    'owners.csv': 'id,name,phone\n1,Lee Oak,0113\n2,Bo Elm,0114',
    'sizes.csv': 'id,name\n1,small\n2,large',
    'pets.csv': 'id,name,size_id,owner_id\n1,Rex,2,1\n2,Mia,1,1'
  });
  expect(library.names('owner')).toEqual(['Lee Oak', 'Bo Elm']);
  expect(library.shown('pet')[0]).toMatchObject({ Owner: 'Lee Oak', Size: 'large' });
});

test('a table that shares two columns with a list does not join it', async () => {
  const library = new Library();
  await library.importAll({
    'prices.csv': 'Service,Grade,Title,Price\nWash,a,Quick wash,10\nWash,b,Full wash,20',
    'sales.csv': 'TillNo,Day,Service,Grade\nT1,2024-01-31,Wash,b\nT1,2024-01-31,Wash,a'
  });
  expect(library.shown('Prices')).toHaveLength(2);
  expect(library.shown('Sales')).toHaveLength(2);
});

test('the preview says that a pet moves to another owner of the same name', async () => {
  const library = new Library();
  const pets = (client) => `Tag,ClientNo,Pet name\nT1,${client},Rex`;
  await library.importAll({
    'clients.csv': 'ClientNo,Client name\nK1,Lee Oak\nK2,Lee Oak',
    'pets.csv': pets('K1')
  });
  const reading = await readFiles(library.reader, [file('pets.csv', pets('K2'))], { match: 'Tag' });
  const { tallies } = previewOf(reading, library.take(reading));
  expect(tallies.find(({ kind }) => kind === 'pet').examples[0].changes).toEqual([
    { field: 'Owner', from: 'Lee Oak', to: 'another Lee Oak' }
  ]);
});
