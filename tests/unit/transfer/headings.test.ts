import { expect, test } from 'vitest';
import { Library, listed } from './library';

async function firstOf(kind, text, path = 'a.csv') {
  const library = new Library();
  await library.import(path, text);
  expect((await library.import(path, text)).ops).toEqual([]);
  return library.shown(kind)[0];
}

test.each([
  ['Name,Surname,Phone\nAnn,Lee,0113', { Name: 'Ann Lee' }],
  ['Surname,Name,Phone\nLee,Ann,0113', { Name: 'Ann Lee' }],
  ['Name,Surname,Phone\nAnn Lee,Lee,0113', { Name: 'Ann Lee', Surname: 'Lee' }],
  [
    'Name,E-mail 1 - Value,Phone 1 - Value,Address 1 - Formatted\nAnn,a@example.com,0113,York',
    { Email: 'a@example.com', Phone: '0113', Address: 'York' }
  ],
  ['Name,Home Phone,Mobile Phone\nAnn,,0770\nBo,0113,0771', { Phone: '0770' }],
  ['Name,Home Street,Home City\nAnn,1 Mill Rd,York', { Address: '1 Mill Rd, York' }]
])('owners: %j', async (text, expected) => {
  expect(await firstOf('owner', text, 'contacts.csv')).toMatchObject(expected);
});

test.each([
  [
    "Nom de l'animal;Espèce;Né le\nFilou;Chat;31/01/2020",
    { name: 'Filou', birthDate: '2020-01-31' }
  ],
  [
    'Nombre;Especie;Sexo;Fecha nacimiento;Apellidos propietario;Nombre propietario\nLola;Canina;H;31/01/2020;Gil Paz;Ana',
    { name: 'Lola', sex: 'female', birthDate: '2020-01-31', owner: 'Ana Gil Paz' }
  ],
  ['Name,Species,Surname\nRex,Dog,Lee', { name: 'Rex', owner: 'Lee' }]
])('pets: %j', async (text, expected) => {
  expect((await listed('a.csv', text)).pets).toMatchObject([expected]);
});

test('comments above the headings, and units below them, are no rows', async () => {
  const links = await listed('a.csv', '# Saved: today\n# By: Ann\nClip,\nhttps://example.com/1,');
  expect(links.lists[0].rows).toMatchObject([{ Clip: 'https://example.com/1' }]);
  const { lists, skipped } = await listed('a.csv', 'Rock,Mass,Count\n,[g],-\nFlint,40,2');
  expect(lists[0].rows).toEqual([{ Name: 'Flint', Mass: 40, Count: 2 }]);
  expect(skipped).toEqual([{ where: 'row 2', reason: 'It gives units, and no values.' }]);
});

test('“Nº” is no sign of an East European code page', async () => {
  const bytes = Buffer.from(
    'Nº chip;Nombre;Especie;Teléfono;Dirección;Código postal;Operación;Observación\n0941;Lola;perro;600;;;Sí;Sí',
    'latin1'
  );
  expect((await listed('a.csv', bytes)).pets).toMatchObject([{ microchips: ['0941'] }]);
});

test.each(['Ada;Bo’s Band', `"['Ada', ""Bo’s Band""]"`])('“Artists” lists %s', async (cell) => {
  expect(await firstOf('song', `track_name,artists,track_album_name\nFerry,${cell},Tides`)).toEqual(
    {
      Name: 'Ferry',
      Artist: 'Ada',
      Featuring: 'Bo’s Band',
      Album: 'Tides'
    }
  );
});

test('the lines of a statement go by their description, and Outlook’s empty date is empty', async () => {
  const text = 'Date,Amount,Due,Description\n2024-01-31,4,0/0/00,Cafe\n2024-01-31,5,1/31/2024,Cafe';
  expect((await listed('a.csv', text, { kind: 'list' })).lists[0].rows).toMatchObject([
    { Name: 'Cafe', Due: null },
    { Name: 'Cafe', Due: '2024-01-31' }
  ]);
});
