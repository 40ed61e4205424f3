// What the form of a field offers, and what it makes of the answers.
import { currentName, ownKey } from '$lib/model/definitions/keys';
import { ownField, type OwnField } from '$lib/model/definitions/kinds';
import { ownType } from '$lib/model/definitions/types';
import { formatValue, isLink, type Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { Fields } from '$lib/model/record';
import { isPublishable } from '$lib/model/rules/publish';
import type { Schema } from '$lib/model/schema';
import { capitalised } from '$lib/model/text';
import type { Texts } from './saving.svelte';

const NAMES = [
  'name',
  'type',
  'required',
  'public',
  'unit',
  'currency',
  'decimals',
  'to',
  'through',
  'of',
  'total'
] as const;

export type FieldInput = Record<(typeof NAMES)[number], string>;

/** From a stored value to its label. */
type Options = Record<string, string>;

export function inputOf(
  { source }: Reader,
  fields: Fields = { type: 'text', total: 'count' }
): FieldInput {
  const texts = NAMES.map((name) => {
    const text = formatValue(ownField.fields[name], fields[name]);
    return [name, ownField.fields[name].internal ? currentName(source, text) : text];
  });
  return Object.fromEntries(texts) as FieldInput;
}

/** Kinds whose records have a page and a name to pick them by. */
export function linkTargets({ collections }: Schema): Options {
  const kinds = collections.flatMap((one) => one.kinds);
  const named = kinds.filter(({ path, fields, anonymous }) => path && fields.name && !anonymous);
  return Object.fromEntries(named.map(({ name, plural }) => [name, capitalised(plural)]));
}

/** The links that lead to or from the kind, each with the kind at its other end. */
export function linksOf(
  schema: Schema,
  kind: Kind
): { through: string; label: string; other: Kind }[] {
  const { links, incoming } = schema.get(kind.name);
  return [
    ...incoming
      .filter(({ field }) => field.to)
      .map(({ from, name, field }) => {
        const isPlain =
          from.name !== kind.name && incoming.filter((one) => one.from === from).length < 2;
        const label = capitalised(from.plural) + (isPlain ? '' : ` (${field.label})`);
        return { through: `from ${from.name}.${name}`, label, other: from };
      }),
    ...links.map(({ name, field }) => ({
      through: `to ${kind.name}.${name}`,
      label: field.label,
      other: schema.get(field.to).kind
    }))
  ];
}

function isTotalled(total: string, field: Field): boolean {
  if (field.internal || isLink(field) || field.type === 'total') return false;
  if (total === 'latest') return true;
  // Numbers that each have a unit of their own cannot be compared.
  const isNumber =
    field.type === 'number'
      ? !field.unitFrom && !field.words
      : ['duration', 'rating'].includes(field.type);
  return isNumber || (['least', 'most'].includes(total) && field.type.startsWith('date'));
}

/** The fields of a kind that a total can be of. */
export const totalledFields = (kind: Kind | undefined, total: string): Options =>
  Object.fromEntries(
    Object.entries(kind?.fields ?? {}).flatMap(([name, field]) =>
      isTotalled(total, field) ? [[name, field.label]] : []
    )
  );

/** Whether anyone else could see its values, if it let them. */
export const mayBePublic = (schema: Schema, kind: Kind, type: string): boolean =>
  type !== 'total' &&
  (!!kind.anonymous || (isPublishable(schema.get(kind.name)) && ownType(type).holds !== 'records'));

/** The answers that bear on the chosen type. The settings of other types stay, for a change back. */
export function relevant(input: FieldInput): Texts {
  const { name, type, unit, currency, decimals, to, through, of, total } = input;
  const shared = { name, type, required: input.required, public: input.public };
  if (type === 'number') return { ...shared, unit, currency, decimals };
  if (type === 'total') return { name, type, through, total, of: total === 'count' ? '' : of };
  return ownType(type).holds === 'records' ? { ...shared, to } : shared;
}

/** Why the answers make no field, beyond what is wrong with any one of them. */
export function incompleteness({ type, through, total, of }: FieldInput): string | undefined {
  if (type !== 'total') return undefined;
  if (!through) return 'A total needs linked records. Add a link from or to this list first.';
  if (total !== 'count' && !of) return 'Those records have no field that this total can be of.';
}

/** "Number in kg · required". */
export function fieldInWords({ schema }: Reader, kind: Kind, { id, fields }: OwnField): string {
  const field = kind.fields[ownKey(id)];
  if (!field) return 'Hidden, since the list that it links to is not there';
  let what = ownType(fields.type).label;
  if (field.type === 'number' && (field.currency ?? field.unit))
    what += ` in ${field.currency ?? field.unit}`;
  if (isLink(field))
    what = `${field.type === 'reference' ? 'Link' : 'Links'} to ${schema.get(field.to).kind.plural}`;
  if (field.type === 'total') {
    const { formula } = field;
    const link = formula && schema.link(formula.link.from, formula.link.name);
    const over =
      link && (formula.link.isIncoming ? link.from : schema.get(link.field.to).kind).plural;
    if (!formula || (formula.total !== 'count' && !formula.of))
      what = 'A total whose link or field is not there';
    else
      what = `${capitalised(formula.total)} of ${formula.total === 'count' ? '' : `${formula.of?.field.label} over `}${over}`;
  }
  const isShared = mayBePublic(schema, kind, fields.type);
  return [
    what,
    fields.required && field.type !== 'total' && 'required',
    isShared && (fields.public ? 'shown to others' : 'private')
  ]
    .filter(Boolean)
    .join(' · ');
}
