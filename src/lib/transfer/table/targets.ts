import { weighIn } from '$lib/collections/pets/kinds';
import { date, isLink, isSet, text, type Field } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { searchKey } from '$lib/model/text';
import { wordsIn } from './column';
import { JOINING_WORD, PIECES, synonymsOf } from './vocabulary';

/** Somewhere that a column's values can go. */
export interface Target {
  /** `breed`; `owner.phone` for a related record's field. */
  readonly key: string;
  readonly label: string;
  /**
   * `inverse` names records that point to the row; `extra` is not a field of the kind; each column
   * of a `part` makes a record that belongs to the row's.
   */
  readonly role: 'field' | 'detail' | 'inverse' | 'extra' | 'part';
  readonly field: Field;
  /** Each heading that means it, with its rank: the lower, the better it fits. */
  readonly headings: ReadonlyMap<string, number>;
  /** Each heading that means a piece of it, with that piece's place. */
  readonly pieces: ReadonlyMap<string, number>;
}

export const isList = ({ role, field }: Target): boolean => role === 'inverse' || isSet(field);

/** Whether a second column can only add to it, as to notes or genres. */
export const takesMore = (target: Target): boolean =>
  isList(target) ||
  target.role === 'part' ||
  (target.field.type === 'text' && target.field.style === 'paragraphs');

/** Equal for "Owner's Name(s)", "owner_names" and "OwnerName". A unit in brackets is left out. */
export function headingKey(heading: string): string {
  const key = searchKey(heading.slice(0, 200).replace(/(?<=\p{Ll})(Kgs?|KG|Lbs?|LBS?)$/u, ' $1'))
    .replace(/(?<=\p{L})'s\b|(?<=\b(?:animal|pet|dog|cat|owner|client))s'?(?=[ _])/gu, '')
    .replace(/\([^()]*\)|\[[^[\]]*\]|[ _](in )?(ms|secs?|seconds|mins?|minutes|kgs?|lbs?)\s*$/g, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=...)s$/, '');
  // An own field may be called by an emoji alone.
  return key || (heading.match(/\p{Extended_Pictographic}/gu) ?? []).join('');
}

/**
 * The keys that a heading may stand for: as it is written, without joining words, and then turned
 * round, for "nombre del dueño". Google's "Phone 1 - Value" is a phone.
 */
export function keysOfHeading(heading: string): string[] {
  const bare = heading.slice(0, 200).replace(/ 1 - (Value|Formatted)$/i, '');
  const words = wordsIn(bare).filter((word) => !JOINING_WORD.test(word));
  const others = words.length > 1 ? [words.join(' '), words.toReversed().join(' ')] : [];
  return [heading, bare, ...others].map(headingKey);
}

function ranked(headings: readonly string[]): Map<string, number> {
  return new Map(headings.map((heading, rank) => [headingKey(heading), rank] as const).reverse());
}

function piecesOf(name: string, prefixes: readonly string[]): Map<string, number> {
  const pieces = Object.hasOwn(PIECES, name) ? (PIECES[name] ?? []) : [];
  return new Map(
    pieces.flatMap((words, place) =>
      words
        .split(', ')
        .flatMap((word) => prefixes.map((p) => [headingKey(p + word), place] as const))
    )
  );
}

function wordsFor(name: string, field: Field): string[] {
  const words = [name, field.label, ...(field.aliases ?? [])];
  return [...words, ...words.flatMap(synonymsOf)];
}

function fieldTarget(kind: Kind, name: string, field: Field): Target {
  const target = { key: name, label: field.label, role: 'field', field } as const;
  if (field.own) return { ...target, headings: ranked([field.label]), pieces: new Map() };
  const isReplaced =
    field.detailOf &&
    Object.values(kind.fields).some(
      ({ own, label }) => own && headingKey(label) === headingKey(field.label)
    );
  if (isReplaced) return { ...target, headings: new Map(), pieces: new Map() };
  const words = wordsFor(name, field);
  const kindWords = [kind.singular, ...synonymsOf(kind.singular)];
  // Whatever the name's aliases call the record also goes before other fields: "Track Duration".
  const prefixes = [...kindWords, ...(kind.fields.name?.aliases ?? [])];
  const prefixed = prefixes.flatMap((prefix) => words.map((word) => `${prefix} ${word}`));
  // A link is given by name. "Customer no" holds keys, which are not names.
  const suffixes = isLink(field)
    ? ['name', 'title', ...synonymsOf('name')]
    : ['name', 'title', 'number', 'no', 'nr', ...(isSet(field) ? ['id'] : [])];
  const headings =
    name === 'name'
      ? [...kindWords.map((word) => `${word} name`), name, kind.singular, ...words, ...prefixed]
      : [
          ...words,
          ...prefixed,
          ...words.flatMap((word) => suffixes.map((s) => `${word} ${s}`)),
          ...prefixed.map((word) => `${word} name`)
        ];
  // Beside "Pet name", a plain "Name" or "Last name" is the owner's. The pet's own goes first.
  const takesNames = field.type === 'reference' && Object.keys(kind.fields)[0] === 'name';
  if (takesNames) headings.push('name');
  return {
    ...target,
    headings: ranked(headings),
    pieces: isLink(field)
      ? piecesOf('name', takesNames ? [...words, ''] : words)
      : piecesOf(name, [...kindWords, '', 'home'])
  };
}

/** A pet's row may go on to give its owner's phone and address. */
function detailTargets(schema: Schema, name: string, link: Field): Target[] {
  if (link.type !== 'reference' || link.part || link.own) return [];
  const prefixes = [...wordsFor(name, link), ''];
  return Object.entries(schema.get(link.to).kind.fields)
    .filter(
      ([detail, field]) => detail !== 'name' && !isLink(field) && !field.internal && !field.own
    )
    .map(([detail, field]) => ({
      key: `${name}.${detail}`,
      label: `${link.label}: ${field.label.toLowerCase()}`,
      role: 'detail',
      field,
      headings: ranked(
        prefixes.flatMap((prefix) =>
          wordsFor(detail, field).flatMap((word) => [prefix + word, `${prefix}${word} number`])
        )
      ),
      pieces: piecesOf(detail, prefixes)
    }));
}

function listTarget(key: string, role: Target['role'], label: string, words: string[]): Target {
  const headings = ranked(words.flatMap((word) => [`${word} name`, word]));
  return { key, label, role, field: text(label), headings, pieces: new Map() };
}

/** What a table of one kind can hold besides what the kind declares. */
const FURTHER: Readonly<Record<string, () => Target[]>> = {
  song: () => [
    listTarget('playlist', 'extra', 'Playlist', ['playlist', ...synonymsOf('playlist')])
  ],
  pet() {
    const part = { role: 'part', pieces: new Map() } as const;
    const words = ['weight', ...synonymsOf('weight')];
    const headings = ranked(
      ['', 'pet ', 'animal ', 'current ', 'last '].flatMap((prefix) => words.map((w) => prefix + w))
    );
    const field = { ...weighIn.fields.weight, required: false };
    return [
      { ...part, key: 'weight', label: 'Weigh-in', field, headings },
      {
        ...part,
        key: 'vaccination',
        label: 'Vaccination',
        field: date('Vaccination'),
        headings: new Map()
      }
    ];
  }
};

function declaredTargets(schema: Schema, kind: Kind): Target[] {
  const fields = Object.entries(kind.fields).filter(
    ([, field]) =>
      !field.internal &&
      field.type !== 'total' &&
      (!isLink(field) || namingField(schema.get(field.to).kind))
  );
  const inverses = Object.entries({ ...kind.inverses, ...kind.rows }).map(([key, { label }]) =>
    listTarget(key, 'inverse', label, [key, label])
  );
  return [
    ...fields.map(([name, field]) => fieldTarget(kind, name, field)),
    ...fields.flatMap(([name, field]) => detailTargets(schema, name, field)),
    ...inverses,
    ...(FURTHER[kind.name]?.() ?? [])
  ];
}

const known = new WeakMap<Kind, Target[]>();

/** Everything that a table of this kind can fill, from the kind's declaration. */
export function targetsOf(schema: Schema, kind: Kind): Target[] {
  const targets = known.get(kind) ?? declaredTargets(schema, kind);
  known.set(kind, targets);
  return targets;
}

/** Playlist entries are left out: a table of songs with a playlist column makes them. */
export const tableKinds = (schema: Schema): Kind[] =>
  schema.kinds.filter(({ noTable }) => !noTable);
