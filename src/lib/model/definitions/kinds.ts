// Lists, fields and choices that people make are records, so they sync, merge and obey roles.
import { choice, choiceSet, flag, number, partOf, position, text, textSet } from '../fields';
import { TOTALS } from '../fields/total';
import { kind, type Kind, type RecordOf } from '../kind';
import { membersOf, type StoredRecord } from '../record';
import { unmergedOf, type Index } from '../source';
import { nameKey } from '../text';
import { hasOwnValues, listIdOf } from './keys';
import { ownType, TYPE_LABELS } from './types';

/** Being internal, two devices' different colours for one choice are not put up for review. */
const hue = number('Colour', { min: 0, max: 360, internal: true });

export const allLists: Index = unmergedOf('ownList');

export const ownList = kind({
  name: 'ownList',
  singular: 'list',
  plural: 'lists',
  slugged: true,
  unique: ['name'],
  indexes: [allLists],
  fields: {
    name: text('List name', { required: true, longest: 80 }),
    singular: text('One is called', { longest: 80 }),
    icon: text('Icon', { internal: true, longest: 40 }),
    hue
  }
});

/** By the name of the kind that they are on. */
export const fieldsOn: Index = {
  name: 'ownField#on',
  kind: 'ownField',
  values: ({ fields }) => membersOf(fields.kind)
};

export const ownField = kind({
  name: 'ownField',
  singular: 'field',
  plural: 'fields',
  unique: ['name', 'kind'],
  fixed: ['kind'],
  indexes: [fieldsOn],
  fields: {
    name: text('Field name', { required: true, longest: 80 }),
    kind: text('List', { required: true, internal: true, longest: 100 }),
    type: choice('Type', TYPE_LABELS, { required: true }),
    /** Every type that it has had, since a waiting edit may have been made under any of them. */
    types: choiceSet('Earlier types', TYPE_LABELS, { internal: true }),
    position: position('Position'),
    required: flag('Required'),
    public: flag('Shown to others'),
    unit: text('Unit', { longest: 20 }),
    currency: text('Currency', {
      letters: 'upper',
      shape: { pattern: /^[A-Z]{3}$/, words: 'three letters', example: 'EUR' }
    }),
    decimals: number('Decimals', { min: 0, max: 6, whole: true }),
    /** The name of the kind that a link points to. */
    to: text('Links to', { internal: true, longest: 100 }),
    /** A total's link: `from pet.owner` for records that point here, `to pet.owner` for its own. */
    through: text('Over', { internal: true, longest: 200 }),
    /** The name of the linked records' field that a total is of. */
    of: text('Of', { internal: true, longest: 100 }),
    total: choice('Total', TOTALS)
  }
});

export const ownChoice = kind({
  name: 'ownChoice',
  singular: 'choice',
  plural: 'choices',
  unique: ['name', 'field'],
  fixed: ['field'],
  open: true,
  fields: {
    name: text('Choice name', { required: true }),
    field: partOf('Field', 'ownField'),
    /** Every name that it has had. A value that was stored as text finds it by these. */
    spellings: textSet('Earlier names', { internal: true }),
    hue,
    position: position('Position')
  }
});

/** A switch that follows the account to its devices. These are in the personal space. */
export const preference = kind({
  name: 'preference',
  singular: 'preference',
  plural: 'preferences',
  unique: ['name'],
  fields: {
    name: text('Name', { required: true }),
    value: choice('Value', { on: 'On', off: 'Off' }, { required: true, internal: true })
  }
});

/** Each comes after those that it points to. */
export const DEFINITION_KINDS: readonly Kind[] = [ownList, ownField, ownChoice];

export const isDefinition = ({ kind }: { kind: string }): boolean =>
  DEFINITION_KINDS.some(({ name }) => name === kind);

export type OwnList = RecordOf<typeof ownList>;
export type OwnField = RecordOf<typeof ownField>;
export type OwnChoice = RecordOf<typeof ownChoice>;

/** The present one first. */
export const typesOf = ({ fields }: OwnField): string[] => [
  ...new Set([fields.type, ...(fields.types ?? [])])
];

export const holdsIds = (types: readonly string[]): boolean =>
  types.some((type) => ownType(type).holds);

/** Under the empty text: the records of a kind that a purge or merge of a definition may reach. */
export const dependentOn = (kind: string): Index => ({
  name: `${kind}#own`,
  kind,
  values: (record: StoredRecord) => (listIdOf(kind) || hasOwnValues(record) ? [''] : [])
});

/** A list's kind as the rules see it: they look up its other fields one by one. */
export const bareList = (name: string): Kind => ({
  name,
  singular: 'record',
  plural: 'records',
  fields: { name: text('Name', { required: true }) }
});

/** Why the kind cannot have an own field of this name. */
export function fieldProblem(host: Kind, name: string): string | undefined {
  if (!host.path && !listIdOf(host.name)) {
    return `A ${host.singular} has no page, and so cannot have fields of your own.`;
  }
  const shown = Object.values(host.fields).filter(
    ({ own, internal, detailOf }) => !own && !internal && !detailOf
  );
  const taken = [...shown, ...Object.values({ ...host.inverses, ...host.rows })].find(
    ({ label }) => nameKey(label) === nameKey(name)
  );
  return taken && `There is already a built-in field called ${taken.label}. Choose another name.`;
}
