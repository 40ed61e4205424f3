import { afterEach, expect, test, vi } from 'vitest';
import { Library, listed, read } from './library';

afterEach(() => vi.useRealTimers());
const onDay = (day) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${day}T12:00`) });

test('short and numbered headings find their fields', async () => {
  const text =
    'name,species,birth,colour1,colour2,owner,phone1,phone2\nBo,cat,2011-05-09,grey ,white,Ann,01,02';
  expect(await listed('a.csv', text)).toMatchObject({
    pets: [{ birthDate: '2011-05-09', colour: 'grey, white', own: { phone2: '02' } }],
    owners: [{ phone: '01' }]
  });
});

test.each([
  'nombre;especie;propietario_nombre;propietario_email',
  'Nombre de la mascota;Especie;Nombre del propietario;Correo del propietario',
  'Nom;Espèce;Nom du propriétaire;Courriel propriétaire',
  'Tiername;Tierart;Besitzer Name;Besitzer E-Mail'
])('%s', async (headings) => {
  expect(
    await listed('a.csv', `${headings}\nBo;x;Ann;a@example.com\nCy;x;Ann;a@example.com`)
  ).toMatchObject({
    pets: [{ name: 'Bo', species: 'x', owner: 'Ann' }, { name: 'Cy' }],
    owners: [{ name: 'Ann', email: 'a@example.com' }]
  });
});

test('a birth date that is only a year is kept as that', async () => {
  const { pets } = await listed('a.csv', 'Pet,Born\nBo,2019\nCy,2020-03-31');
  expect(pets).toMatchObject([
    { birthDate: null, own: { 'Birth year': 2019 } },
    { birthDate: '2020-03-31', own: { 'Birth year': null } }
  ]);
});

test.each([
  ['peso_kg', '14,5', 14.5, 'kg'],
  ['WeightLbs', '44.1', 44.1, 'lb'],
  ['Weight (kg)', '9 lb', 9, 'lb'],
  ['Weight', '4.2 kg', 4.2, 'kg']
])('%s of %s becomes a weigh-in of today', async (heading, cell, weight, unit) => {
  onDay('2025-03-01');
  expect(await listed('a.csv', `Pet;Species;${heading}\nBo;Dog;${cell}`)).toMatchObject({
    weighIns: [{ pet: 'Bo', weight, unit, date: '2025-03-01' }],
    warnings: [{ reason: expect.stringContaining('today’s date, 1 Mar 2025') }]
  });
});

test('a weigh-in takes the row’s date, and a weight that cannot be one is kept', async () => {
  const text = 'Pet,Species,Weight (kg),Date weighed\nBo,Dog,4,2024-01-31\nCy,Cat,500 g,';
  expect(await listed('a.csv', text)).toMatchObject({
    weighIns: [{ pet: 'Bo', date: '2024-01-31' }],
    pets: [{}, { own: { 'Weight (kg) as written': '500 g' } }]
  });
  const unitless = await listed('a.csv', 'Pet,Species,Weight\nBo,Dog,4');
  expect([unitless.weighIns, unitless.pets[0].own]).toEqual([undefined, { Weight: 4 }]);
});

test('importing again on another day adds no weigh-in, unless the weight is new', async () => {
  const library = new Library();
  const table = (weight) => `Pet,Species,Weight (kg)\nBo,Dog,${weight}`;
  onDay('2025-03-01');
  await library.import('a.csv', table(4));
  onDay('2025-03-08');
  expect((await library.import('a.csv', table(4))).ops).toEqual([]);
  await library.import('a.csv', table(5));
  expect(library.all('weighIn').map(({ fields }) => fields.date)).toEqual([
    '2025-03-01',
    '2025-03-08'
  ]);
});

const RESCUE = `Pet,Species,Status,last_rabies_date,Rabies due
Bo,Dog,Adopted,2024-01-31,2025-01-31
Cy,Cat,Deceased,never,
Di,Cat,Adoption pending,2024-02-01,`;

test('archiving and vaccinations are offered, and not made unasked', async () => {
  const { tables } = await read('a.csv', RESCUE);
  expect(tables[0].offers).toMatchObject([
    { column: 3, target: 'archived', label: expect.stringContaining('the 2 pets') },
    { column: 4, target: 'vaccination' }
  ]);
  const { pets, healthRecords } = await listed('a.csv', RESCUE);
  expect([healthRecords, ...pets.map(({ archived }) => archived)]).toEqual([
    undefined,
    null,
    null,
    null
  ]);
});

test('once asked for, they lose no cell', async () => {
  const columns = { Status: 'archived', 4: 'vaccination' };
  expect(await listed('a.csv', RESCUE, { columns })).toMatchObject({
    pets: [
      { archived: 'rehomed', own: { Status: 'Adopted' } },
      { archived: 'died', own: { Status: 'Deceased', last_rabies_date: 'never' } },
      { archived: null, own: { Status: 'Adoption pending' } }
    ],
    healthRecords: [
      { pet: 'Bo', type: 'vaccination', name: 'Rabies', date: '2024-01-31' },
      { pet: 'Di', date: '2024-02-01' }
    ]
  });
  const library = new Library();
  await library.import('a.csv', RESCUE, { columns });
  expect((await library.import('a.csv', RESCUE, { columns })).ops).toEqual([]);
});

test('an owner’s details without a name stay with the pet', async () => {
  const text =
    'Name,Species,Owner,Owner phone\nRex,Dog,Ann,0111\nBo,Cat,,0111\nZed,Cat,Unknown,0222\nMo,Cat,,';
  const { pets, owners, warnings } = await listed('a.csv', text);
  expect(owners).toMatchObject([{ name: 'Ann', phone: '0111' }]);
  expect(pets.map(({ own }) => own['Owner phone as written'] ?? '')).toEqual([
    '',
    '0111',
    '0222',
    ''
  ]);
  expect(warnings).toEqual([
    {
      where: 'row 3',
      reason:
        'In 2 rows, “Owner phone” has no name to go with, so it is kept under “Owner phone as written”.'
    }
  ]);

  const library = new Library();
  await library.import('a.csv', text);
  expect((await library.import('a.csv', text)).ops).toEqual([]);
});
