import type { Copy } from '$lib/model/copy';
import { isDefinition } from '$lib/model/definitions/kinds';
import { readerOf } from '$lib/model/definitions/space-schema';
import { isPart } from '$lib/model/fields';
import { countOf, nameOf } from '$lib/model/kind';
import { Layer } from '$lib/model/layer';
import type { Reader } from '$lib/model/reader';
import { isEmpty, type StoredRecord } from '$lib/model/record';
import { applyMutation } from '$lib/model/rules/apply';
import { capitalised } from '$lib/model/text';
import { listed, valueInWords } from '../record/display';

export interface Content {
  readonly title: string;
  readonly facts: string;
}

/** More of one kind than this are and their fields named. */
const FEW = 3;
const LONGEST = 80;

const shortened = (text: string): string =>
  text.length > LONGEST ? `${[...text].slice(0, LONGEST).join('')}…` : text;

/** What a copy would add to a space, in words. It is read from the copy's own operations. */
export function contentsOf({ schema, source }: Reader, { id, ops }: Copy): Content[] {
  const layer = new Layer(source);
  // As if resent, each can be tried alone, however many there are.
  for (const op of ops) applyMutation(layer, [op], { schema, at: 0, resent: true });
  const reader = readerOf(schema, layer);
  const changed = [...layer.changes.all()].filter(({ state }) => !state);
  const kinds = [layer.get(id)?.kind, ...changed.map(({ kind }) => kind)];

  return [...new Set(kinds)].flatMap((name) => {
    const kind = reader.schema.find(name ?? '')?.kind;
    if (!kind) return [];
    const records = changed.filter((one) => one.kind === name);
    const shown = Object.entries(kind.fields).filter(
      ([key, field]) => key !== 'name' && !field.internal && !isPart(field)
    );
    const addedTo = (some: StoredRecord[]): typeof shown =>
      shown.filter(([key]) =>
        some.some((one) => !isEmpty(one.fields[key]) && isEmpty(source.get(one.id)?.fields[key]))
      );
    if (records.length > FEW || isDefinition({ kind: kind.name })) {
      const labels = addedTo(records).map(([, { label }]) => label.toLowerCase());
      const title = countOf(records.length, kind);
      const names = isDefinition({ kind: kind.name }) && shortened(records.map(nameOf).join(', '));
      return { title, facts: names || (labels.length ? `With ${listed(labels)}` : '') };
    }
    return records.map((record) => ({
      title: `${capitalised(kind.singular)}${kind.fields.name ? ` “${reader.titleOf(record)}”` : ''}`,
      facts:
        addedTo([record])
          .map(
            ([key, field]) =>
              `${field.label}: ${shortened(valueInWords(reader, field, record.fields[key]))}`
          )
          .join(' · ') || (kind.fields.name ? 'The name only' : reader.titleOf(record))
    }));
  });
}
