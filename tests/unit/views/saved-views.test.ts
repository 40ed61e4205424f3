import { expect, test } from 'vitest';
import { viewsOf } from '$lib/model/definitions/saved-views';
import { writeArchive } from '$lib/transfer/write/archive';
import { listed, newChoice, newField, newList, own } from '../../support/definitions';
import { create, id, newPet, purge, trash } from '../../support/operations';
import { syncAll, twoDevices } from '../device/tab';
import { Library } from '../transfer/library';

/** The same list, field, choice and view under ids that start with `who`. */
const vets = (who, view = 'On call') => [
  newList(`${who}vets`, 'Vets'),
  newField(`${who}duty`, 'choice', { name: 'Duty', kind: listed(`${who}vets`) }),
  newChoice(`${who}night`, `${who}duty`, 'Night'),
  create('savedView', `${who}view`, {
    name: view,
    kind: listed(`${who}vets`),
    query: `if=${own(`${who}duty`)}.any.${id(`${who}night`)}&layout=table`
  })
];

test('two devices that each make a list and a view of it end with both views on the one list', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex')]);
  await phone.save(...vets('a'));
  await laptop.save(...vets('b', 'Nights'));
  await syncAll(phone, laptop);
  for (const { replica } of [phone, laptop]) {
    const views = viewsOf(replica.reader.source, listed('avets'));
    expect(views.map(({ fields }) => fields.name).sort()).toEqual(['Nights', 'On call']);
  }
});

test('two devices that each save a view of one name end with one view', async () => {
  const { phone, laptop } = await twoDevices([newPet('rex')]);
  await phone.save(...vets('a'));
  await laptop.save(...vets('b'));
  await syncAll(phone, laptop);
  for (const { replica } of [phone, laptop]) {
    const views = viewsOf(replica.reader.source, listed('avets'));
    expect(views.map(({ fields }) => fields.name)).toEqual(['On call']);
  }
  await phone.save(trash('avets'), purge('avets'));
  expect(phone.replica.view.get(id('aview')).state).toBe('purged');
});

test('an exported view names the fields and choices of the account that imports it', async () => {
  const [from, to] = [new Library(), new Library()];
  from.apply(vets('a'));
  to.apply(vets('b').slice(0, 3));
  await to.import('all.json', writeArchive(from.space.changes.all(), new Date(0), from.space));
  expect(to.all('savedView').map(({ fields }) => fields)).toEqual([vets('b')[3].fields]);
});

test('a list that is deleted for good takes its views along', () => {
  const library = new Library();
  library.apply([...vets('a'), trash('avets'), purge('avets')]);
  expect(library.space.get(id('aview')).state).toBe('purged');
});
