// A space's schema, as a pure function of the built-in one and the space's definitions.
import { isLink, isSet, total, type Field } from '../fields';
import type { TotalName } from '../fields/total';
import { groupBy } from '../groups';
import { fieldOf, type Collection, type Kind } from '../kind';
import { compareText, inOrder } from '../order';
import { Reader } from '../reader';
import type { StoredRecord } from '../record';
import { Schema } from '../schema';
import { everyOf, type RecordSource } from '../source';
import { inSentence, nameKey, sortKey } from '../text';
import { currentName, listKind, ownKey } from './keys';
import { bareList, DEFINITION_KINDS, ownChoice, ownField, ownList, typesOf } from './kinds';
import type { OwnChoice, OwnField, OwnList } from './kinds';
import { ownType, type TypeSettings } from './types';

/** The definitions that are not in the trash, in order of id. */
export const definitionsIn = (source: RecordSource): StoredRecord[] =>
  DEFINITION_KINDS.flatMap(({ name }) => source.find(everyOf(name), ''))
    .filter(({ state }) => !state)
    .sort((a, b) => compareText(a.id, b.id));

function choiceSettings(choices: readonly OwnChoice[]): TypeSettings {
  const oldestFirst = choices.toSorted((a, b) => a.created - b.created);
  const spelt = (namesOf: (one: OwnChoice) => string[]): [string, string][] =>
    oldestFirst.flatMap((one) =>
      namesOf(one).map((name): [string, string] => [nameKey(name), one.id])
    );
  return {
    choices: Object.fromEntries(inOrder(choices).map(({ id, fields }) => [id, fields.name])),
    hues: Object.fromEntries(choices.map(({ id, fields }) => [id, fields.hue])),
    // A text stays with the first choice that it meant, whatever has been renamed since.
    spellings: new Map(
      [
        ...spelt(({ fields }) => fields.spellings ?? []),
        ...spelt(({ fields }) => [fields.name])
      ].reverse()
    )
  };
}

/** The field that a definition stands for. A total is not yet tied to what it is of. */
export function fieldFor(
  source: RecordSource,
  definition: OwnField,
  choices: readonly OwnChoice[] = []
): Field {
  const { id, fields } = definition;
  const settings = {
    ...fields,
    to: currentName(source, fields.to ?? ''),
    ...choiceSettings(choices)
  };
  return {
    ...ownType(fields.type).field(fields.name, settings),
    own: {
      id,
      types: typesOf(definition),
      isRequired: !!fields.required,
      isPublic: !!fields.public
    }
  };
}

/** "book" for "Books". People can correct it. */
export function singularOf(name: string): string {
  const singular = name.replace(/(?<=..)ies$/, 'y').replace(/(?<=ch|sh|ss|x)es$|(?<![su])s$/, '');
  return singular === name ? 'item' : inSentence(singular);
}

function kindOfList({ id, slug, fields: { name, singular, icon, hue } }: OwnList): Kind {
  return {
    ...bareList(listKind(id)),
    singular: singular ? inSentence(singular) : singularOf(name),
    plural: inSentence(name),
    path: `lists/${encodeURIComponent(slug ?? id)}`,
    list: { id, icon, hue }
  };
}

const isBrief = (field: Field): boolean =>
  field.type === 'text' ? field.style === 'line' : field.type !== 'total' && field.type !== 'flag';

const FILTERED = ['choice', 'choiceSet', 'flag', 'rating', 'reference', 'referenceSet'];

function withFields(kind: Kind, own: readonly [string, Field][]): Kind {
  const where = (test: (field: Field) => boolean): string[] =>
    own.filter(([, field]) => test(field)).map(([name]) => name);
  return {
    ...kind,
    fields: { ...kind.fields, ...Object.fromEntries(own) },
    summary: kind.list ? where(isBrief).slice(0, 3) : kind.summary,
    sorts: [...(kind.sorts ?? []), ...where((field) => !isSet(field))],
    filters: [...(kind.filters ?? []), ...where(({ type }) => FILTERED.includes(type))]
  };
}

/** A total whose link or field is gone, or has another type now, has nothing to show. */
function tiedTotal(
  source: RecordSource,
  kinds: ReadonlyMap<string, Kind>,
  { fields }: OwnField,
  untied: Field
): Field {
  const [direction, from = '', name = ''] = currentName(source, fields.through ?? '').split(/[ .]/);
  const isIncoming = direction === 'from';
  const holder = kinds.get(from);
  const link = holder && fieldOf(holder, name);
  if (!link || !isLink(link) || (isIncoming ? link.to : from) !== fields.kind) return untied;
  const linked = isIncoming ? holder : kinds.get(link.to);
  const key = currentName(source, fields.of ?? '');
  const of = linked && fieldOf(linked, key);
  const formula = {
    total: (fields.total ?? 'count') as TotalName,
    link: { from, name, isIncoming },
    of: of && of.type !== 'total' ? { name: key, field: of } : undefined
  };
  return { ...total(untied.label, formula), own: untied.own };
}

export function schemaOf(
  { builtIn }: Schema,
  source: RecordSource,
  definitions = definitionsIn(source)
): Schema {
  if (!definitions.length) return builtIn;
  const byKind = groupBy(definitions, ({ kind }) => kind);
  const lists = ((byKind.get(ownList.name) ?? []) as OwnList[]).sort((a, b) =>
    compareText(sortKey(a.fields.name), sortKey(b.fields.name))
  );
  const defined = inOrder((byKind.get(ownField.name) ?? []) as OwnField[]);
  const choices = groupBy(
    (byKind.get(ownChoice.name) ?? []) as OwnChoice[],
    (one) => one.fields.field
  );

  const collections = builtIn.collections.concat(
    lists.map((list): Collection => {
      const kind = kindOfList(list);
      return { name: kind.name, label: list.fields.name, kinds: [kind] };
    })
  );
  const kinds = new Map(collections.flatMap((one) => one.kinds).map((kind) => [kind.name, kind]));
  for (const [name, own] of groupBy(defined, ({ fields }) => fields.kind)) {
    const kind = kinds.get(name);
    const fields = own
      .map((one): [string, Field] => [ownKey(one.id), fieldFor(source, one, choices.get(one.id))])
      // A link is hidden with the list that it points to.
      .filter(([, field]) => !isLink(field) || kinds.has(field.to));
    if (kind) kinds.set(name, withFields(kind, fields));
  }
  for (const definition of defined) {
    const [kind, name] = [kinds.get(definition.fields.kind), ownKey(definition.id)];
    const field = kind?.fields[name];
    if (!kind || field?.type !== 'total') continue;
    const fields = { ...kind.fields, [name]: tiedTotal(source, kinds, definition, field) };
    kinds.set(kind.name, { ...kind, fields });
  }
  const extended = collections.map((one) => ({
    ...one,
    kinds: one.kinds.map((kind) => kinds.get(kind.name) ?? kind)
  }));
  return new Schema(extended, builtIn);
}

/** Reads a space by its own schema, as that is now. */
export const readerOf = (schema: Schema, source: RecordSource): Reader =>
  new Reader(schemaOf(schema, source), source);
