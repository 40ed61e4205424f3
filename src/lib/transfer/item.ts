import { ownChoice } from '$lib/model/definitions/kinds';
import { hueAt } from '$lib/model/definitions/operations';
import { isLink, valueProblem, type Field } from '$lib/model/fields';
import type { ChoiceField } from '$lib/model/fields/choice';
import type { ChoiceSetField } from '$lib/model/fields/choice-set';
import { namingField, type Kind } from '$lib/model/kind';
import { limits } from '$lib/model/limits';
import { isEmpty, type Value } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import type { Item } from './contents';
import type { Source } from './findings';

export interface Given {
  readonly fields: Readonly<Record<string, Value | undefined>>;
  readonly links?: Item['links'];
  /** Why a field's text could not be turned into a value. */
  readonly problems?: Readonly<Record<string, string>>;
}

function problemOf(field: Field, name: string, given: Given): string | undefined {
  if (given.problems?.[name]) return given.problems[name];
  if (field.internal && isEmpty(given.fields[name])) return undefined;
  // What does not fit an own field is kept as it was typed.
  if (field.own && !isLink(field)) return undefined;
  if (!isLink(field)) return valueProblem(field, given.fields[name]);
  // The ids are not known yet, and only their number can be wrong.
  const ids = given.links?.[name]?.map(() => 'not-yet-known');
  return valueProblem(field, field.type === 'reference' ? ids?.[0] : ids);
}

/** A row as an item. A bad optional value is reported and dropped; a bad required one skips it. */
export function checkedItem(
  source: Source,
  kind: Kind,
  where: string,
  given: Given
): Item | undefined {
  const fields: Record<string, Value | undefined> = {};
  const links: Record<string, readonly Item[]> = {};
  const dropped: string[] = [];
  for (const [name, field] of Object.entries(kind.fields)) {
    const problem = problemOf(field, name, given);
    if (problem && field.required) return source.skip(where, problem);
    if (problem) dropped.push(problem);
    else if (given.links?.[name]?.length) links[name] = given.links[name];
    else if (!isEmpty(given.fields[name])) fields[name] = given.fields[name];
  }

  const clash = kind.check?.(fields);
  if (clash) {
    fields[clash.field] = undefined;
    if (kind.fields[clash.field]?.required || kind.check?.(fields)) {
      return source.skip(where, clash.message);
    }
    dropped.push(clash.message);
  }
  for (const problem of dropped) source.warn(where, `${problem} The rest is imported.`);
  return { kind: kind.name, where: source.place(where), fields, links };
}

/** Makes the items that rows only name, one for each name however often it comes up. */
export class Mentions {
  readonly #items = new Map<string, Item>();
  readonly #choices = new Map<Field, { items: Map<string, Item>; names: Set<string> }>();

  constructor(readonly source: Source) {}

  /** A choice of an own field, which is created if the field lacks it. Nothing if it cannot be. */
  ofChoice(field: ChoiceField | ChoiceSetField, where: string, name: string): Item | undefined {
    const { items, names } = this.#choices.get(field) ?? {
      items: new Map<string, Item>(),
      names: new Set(Object.values(field.choices).map(nameKey))
    };
    this.#choices.set(field, { items, names });
    const key = nameKey(name);
    if (items.has(key)) return items.get(key);
    const isFull = !names.has(key) && names.size >= limits.choicesPerField;
    if (isFull || valueProblem(ownChoice.fields.name, name)) return undefined;
    const fields = { name, field: field.own?.id, spellings: [name], hue: hueAt(names.size) };
    names.add(key);
    items.set(key, { kind: ownChoice.name, where: this.source.place(where), fields, links: {} });
    return items.get(key);
  }

  of(kindName: string, where: string, fields: Given['fields']): Item[] {
    const { kind } = this.source.schema.get(kindName);
    const naming = namingField(kind) ?? 'name';
    if (!fields[naming]) return [];
    const key = kindName + JSON.stringify(fields);
    const known = this.#items.get(key);
    if (known) return [known];

    const valid = Object.entries(fields).filter(([name, value]) => {
      const field = kind.fields[name];
      if (!field || isEmpty(value)) return false;
      const problem = valueProblem(field, value);
      if (problem)
        this.source.warn(where, `The ${kind.singular}: ${problem} The rest is imported.`);
      return !problem;
    });
    const item: Item = {
      kind: kindName,
      where: this.source.place(where),
      fields: Object.fromEntries(valid),
      links: {},
      mentioned: true
    };
    if (!item.fields[naming]) return [];
    this.#items.set(key, item);
    return [item];
  }
}
