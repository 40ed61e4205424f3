// Whether a table gives real signs of being of a kind. That its headings would fit is not enough.
import type { Kind } from '$lib/model/kind';
import { searchKey } from '$lib/model/text';
import { wordsIn, type Column } from './column';
import { isPlainName, missingFields, type Targets } from './match-columns';
import { nameColumnAmong } from './names';
import type { RawTable } from './read-table';
import { headingKey, type Target } from './targets';
import { isCommonHeading, PIECES } from './vocabulary';

/** So many points tell, however many columns fit nothing. */
const DECISIVE = 4;
const MANY_ANIMALS = 0.3;

interface Signs {
  /** What a file or sheet of them is called. */
  readonly titles: RegExp;
  /** The points of a column that fills the field. Any other field gives none. */
  readonly fields: Readonly<Record<string, number>>;
  /** Words in any heading that speak for the kind, and that rule it out. */
  readonly hints?: RegExp;
  readonly against?: RegExp;
  /** The `headingKey` of a column that only a well-known program's export of them has. */
  readonly exported?: RegExp;
}

const SIGNS: Readonly<Partial<Record<string, Signs>>> = {
  pet: {
    titles: /^(pets?|animals|dogs|cats|animales|animaux|animali|mascotas|(haus)?tiere|huisdieren)$/,
    fields: { name: 3, breed: 3, microchips: 3, species: 1, owner: 1 },
    hints: /^(pet|neutered|spayed|kennel|vaccinated)$/
  },
  owner: {
    titles: /^(owners|customers|clients|contacts|clientes|propietarios|kunden|besitzer)$/,
    fields: { name: 3, pets: 3, phone: 1, email: 1, address: 1 },
    // Google Contacts, Outlook and Thunderbird.
    exported: /^((email|phone)1value|email2addres|emaildisplayname|secondaryemail)$/
  },
  song: {
    titles: /^(songs|tracks|playlist|canciones|lieder)$/,
    fields: { name: 2, artist: 3, album: 3, playlist: 1 },
    hints: /^(bpm|tempo|isrc|plays|danceability|lyrics|spotify)$/,
    against:
      /^(isbn\d*|pages|directors?|medium|dimensions|museum|gallery|technique|artwork|painting|sold)$/
  }
};

const PET_SPECIES = new RegExp(
  '\\b(dog|cat|puppy|kitten|canin[aeo]|felin[aeo]|rabbit|guinea pig|hamster|ferret|bird|parrot|horse|' +
    'hund|katze|kater|kaninchen|perr[oa]|gat[oa]|conejo|chien|chat|lapin|cane|gatto|hond|kat)s?\\b'
);

const shareOfAnimals = (column: Column): number =>
  column.share((text) => PET_SPECIES.test(searchKey(text)));

const NAME_PIECES = new Set(PIECES.name?.flatMap((words) => words.split(', ').map(headingKey)));

function pointsFor(kind: Kind, column: Column, { key, field }: Target): number {
  const isCommon = isCommonHeading(headingKey(column.heading));
  // That owners have been given an "id" does not make owners of every table with one.
  if (field.own) return isCommon ? 0 : 1;
  if (kind.name === 'pet' && key === 'species' && column.filled) {
    const animals = shareOfAnimals(column);
    if (animals > MANY_ANIMALS) return DECISIVE;
    // Projects and cars have an owner and a type too.
    if (!animals && isCommon) return -1;
  }
  // A patient may be a person, and so may someone with a first and a last name.
  const isVague =
    isPlainName(column.heading) || /patient|first|last|given|sur|vor|nach/i.test(column.heading);
  if (isCommon || (key === 'name' && isVague)) return 0;
  // A bare "Surname" is only an owner's once something else has said that the rows are pets.
  if (key === 'owner' && NAME_PIECES.has(headingKey(column.heading))) return 0;
  const signs = SIGNS[kind.name];
  return signs ? (signs.fields[key] ?? 0) : key === 'name' ? 2 : 1;
}

/** Whether its file or sheet is. "Our pets" and "pets-2024" name pets, and "pet-supplies" does not. */
export function isNamedAfter(kind: Kind, { source, grid }: RawTable): boolean {
  return [source.title, grid.sheet ?? ''].some((title) => {
    const words = wordsIn(title).filter((word) => /\p{L}/u.test(word));
    const titles = SIGNS[kind.name]?.titles;
    if (titles) return titles.test(words.at(-1) ?? '');
    const isFirst = words[0] === kind.plural;
    return (
      isFirst ||
      [title, words.join(' '), words.at(-1) ?? ''].map(headingKey).includes(headingKey(kind.plural))
    );
  });
}

/** The part of the table's headed columns that the kind has a place for. */
export function shareOf({ columns }: RawTable, targets: Targets): number {
  return (
    targets.filter(Boolean).length / Math.max(1, columns.filter(({ heading }) => heading).length)
  );
}

/** As a file that the app has written has. */
function hasEveryField({ fields }: Kind, targets: Targets): boolean {
  const names = Object.keys(fields).filter((name) => !fields[name]?.internal && !fields[name]?.own);
  return names.length > 2 && names.every((name) => targets.some((one) => one?.key === name));
}

/** Whether the rows could be records of the kind without losing any. */
function canBe(kind: Kind, { columns }: RawTable, targets: Targets): boolean {
  const has = (key: string): boolean => targets.some((one) => one?.key === key);
  const lacksRows = Object.entries(kind.rows ?? {}).some(
    ([key, rows]) => rows.atLeastOne && !has(key)
  );
  const names = columns[targets.findIndex((one) => one?.key === 'name')];
  const wouldMerge = kind.unique?.length === 1 && names && names.counts.size < names.filled * 0.9;
  return !missingFields(kind, targets).length && !lacksRows && !wouldMerge;
}

/** It has most of the list's fields, and little else but the column that gives the names. */
function fillsList(list: Kind, { columns }: RawTable, targets: Targets): boolean {
  const own = targets.filter((one) => one?.field.own).length;
  if (own < 2 || own * 2 < Object.keys(list.fields).length - 1) return false;
  const others = columns.filter(({ index }) => !targets[index]?.field.own);
  const hasNames = targets.some((one) => one?.key === 'name') || !!nameColumnAmong(list, others);
  return own + Number(hasNames) >= columns.length * 0.75;
}

/** Beside a column of dogs and cats, a plain "Name" is the animal's, whoever's the phone is. */
export function takesAnimalsForOwners(
  kind: Kind,
  table: RawTable,
  targets: Targets,
  asPets: Targets
): boolean {
  const columnFor = (name: string, among: Targets): Column | undefined =>
    table.columns[among.findIndex((one) => one?.key === name)];
  const [names, species] = [columnFor('name', asPets), columnFor('species', asPets)];
  if (kind.name !== 'owner' || isNamedAfter(kind, table) || !names || !species) return false;
  return names === columnFor('name', targets) && shareOfAnimals(species) > MANY_ANIMALS;
}

export function isTelling(kind: Kind, table: RawTable, targets: Targets): boolean {
  if (!targets.some(Boolean) || !canBe(kind, table, targets)) return false;
  if (kind.list && fillsList(kind, table, targets)) return true;
  const signs = SIGNS[kind.name];
  const words = table.columns.flatMap(({ heading }) => wordsIn(heading));
  const isNamed = isNamedAfter(kind, table);
  const share = shareOf(table, targets);
  if (kind.list) return isNamed && share >= 0.5;
  if (table.columns.some(({ heading }) => signs?.exported?.test(headingKey(heading)))) return true;
  if (share === 1 && hasEveryField(kind, targets)) return true;
  if (!isNamed && words.some((word) => signs?.against?.test(word))) return false;

  // The pieces of an address count once.
  const byTarget = new Map(
    table.columns.flatMap((column) => {
      const target = targets[column.index];
      return target ? [[target, pointsFor(kind, column, target)] as const] : [];
    })
  );
  const points =
    [...byTarget.values()].reduce((sum, one) => sum + one, 0) +
    (words.some((word) => signs?.hints?.test(word)) ? 2 : 0) +
    (isNamed ? (signs ? DECISIVE : 2) : 0);

  // Only animals often go without names, and only they and songs come with many more columns.
  const lacksName = kind.fields.name && !targets.some((one) => one?.key === 'name');
  if (lacksName && (kind.name !== 'pet' || points <= DECISIVE)) return false;
  if (share < 0.5 && !['pet', 'song'].includes(kind.name) && !(signs && isNamed)) return false;
  return points >= (share === 1 ? 1 : share >= 0.75 ? 2 : share >= 0.5 ? 3 : DECISIVE);
}
