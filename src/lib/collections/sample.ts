import { addDays, addMonths, type Day } from '$lib/model/calendar';
import type { Kind } from '$lib/model/kind';
import type { Create, Operation } from '$lib/model/mutation';
import { positionsAfter } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, StoredRecord } from '$lib/model/record';
import { indexWhere } from '$lib/model/source';
import { artist, entry, genre, playlist, song } from './music/kinds';
import { healthRecord, owner, pet, weighIn } from './pets/kinds';

/** Sample records are known by their ids, so that any device can remove them. */
const PREFIX = 'sample-';

export const isSample = ({ id }: StoredRecord): boolean => id.startsWith(PREFIX);

const samplesOf = indexWhere('sample', isSample);

/** A few records to look around in, dated so that something is overdue and something due soon. */
export function sampleData(today: Day, newId: () => RecordId): Create[] {
  const ops: Create[] = [];
  const add = ({ name }: Kind, fields: Fields): RecordId => {
    const id = PREFIX + newId();
    ops.push({ op: 'create', id, kind: name, fields });
    return id;
  };
  const months = (count: number): Day => addMonths(today, count);

  const pop = add(genre, { name: 'Pop' });
  const soul = add(genre, { name: 'Soul' });
  const tracks: [string, string, string, number, number, RecordId[]][] = [
    ['Blank Space', 'Taylor Swift', '1989', 2014, 231, [pop]],
    ['Rolling in the Deep', 'Adele', '21', 2010, 228, [pop, soul]],
    ['Feeling Good', 'Nina Simone', 'I Put a Spell on You', 1965, 173, [soul]],
    ['Jóga', 'Björk', 'Homogenic', 1997, 305, [pop]]
  ];
  const songs = tracks.map(([name, by, album, year, duration, genres]) =>
    add(song, { name, artist: add(artist, { name: by }), album, year, duration, genres })
  );
  const walk = add(playlist, { name: 'Morning walk', description: 'Twice around the park.' });
  positionsAfter([], 3).forEach((position, index) =>
    add(entry, { playlist: walk, song: songs[index + 1], position })
  );

  const sophie = add(owner, {
    name: 'Sophie',
    phone: '+1 202 555 0142',
    email: 'sophie@example.com'
  });
  const maddy = add(pet, {
    name: 'Maddy',
    owner: sophie,
    species: 'Dog',
    breed: 'Border collie',
    sex: 'female',
    birthDate: months(-52),
    colour: 'Black and white',
    microchips: ['900000000012345'],
    notes: 'Two meals a day. Afraid of thunder.'
  });
  const nona = add(pet, {
    name: 'Nona',
    owner: sophie,
    species: 'Cat',
    sex: 'female',
    birthDate: months(-19)
  });
  const dose = (patient: RecordId, type: string, name: string, due: Day, every: number): RecordId =>
    add(healthRecord, { pet: patient, type, name, date: addMonths(due, -every), due });
  dose(maddy, 'vaccination', 'Rabies', addDays(today, 12), 12);
  dose(maddy, 'visit', 'Check-up', months(7), 12);
  dose(nona, 'medication', 'Flea treatment', addDays(today, -3), 1);
  [16.8, 17.6, 18.3, 17.9].forEach((weight, index) =>
    add(weighIn, { pet: maddy, weight, unit: 'kg', date: months(3 * index - 10) })
  );
  return ops;
}

/**
 * What removes the sample records, except those that people's own records use. If nothing was done
 * to them they go for good; otherwise they go to the trash, with whatever was added to them.
 */
export function sampleRemoval(reader: Reader): Operation[] {
  const { schema, source } = reader;
  const referrers = ({ kind, id }: StoredRecord): StoredRecord[] =>
    schema.get(kind).incoming.flatMap(({ index }) => source.find(index, id));
  const parentsOf = (record: StoredRecord): StoredRecord[] =>
    schema.get(record.kind).parents.flatMap(({ name }) => reader.linked(record, name));
  const stays = (record: StoredRecord): boolean => {
    if (!reader.isVisible(record)) return false;
    const parents = parentsOf(record);
    if (parents.length) return !parents.every(isSample);
    return !isSample(record) || referrers(record).some(stays);
  };

  const going = schema.kinds
    .flatMap(({ name }) => source.find(samplesOf(name), ''))
    .filter((record) => reader.isVisible(record) && !stays(record));
  const isUntouched = going.every((record) => !record.stamps && referrers(record).every(isSample));
  if (!isUntouched) {
    // Parts are hidden with their parents, and must be there again if those are restored.
    return going.filter((one) => !parentsOf(one).length).map(({ id }) => ({ op: 'delete', id }));
  }
  return going.flatMap(({ id }): Operation[] => [
    { op: 'delete', id },
    { op: 'purge', id }
  ]);
}
