// A published record in words, laid out by its declaration alone.
import { isPart } from '$lib/model/fields';
import { nameOf } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import { partsOf } from '$lib/model/parts';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { capitalised } from '$lib/model/text';
import { valueInWords } from '../record/display';

const TEASER_LENGTH = 160;

interface Fact {
  readonly label: string;
  readonly words: string;
}

interface PartList {
  readonly heading: string;
  readonly items: readonly { readonly title: string; readonly detail: string }[];
}

export interface Outline {
  readonly kind: string;
  readonly title: string;
  /** A line for lists and link previews. */
  readonly teaser: string;
  readonly facts: readonly Fact[];
  readonly texts: readonly Fact[];
  readonly lists: readonly PartList[];
  /** The lists are rows of the record's own form, and come before its texts. */
  readonly listsFirst: boolean;
}

type Stated = Fact & { readonly name: string; readonly isLong: boolean };

/** All but the record that it is under, which the page is about. */
function factsOf(reader: Reader, record: StoredRecord): Stated[] {
  const { kind, parents } = reader.schema.get(record.kind);
  return Object.entries(kind.fields)
    .filter(([name, field]) => !field.internal && name !== parents[0]?.name)
    .map(([name, field]) => ({
      name,
      label: field.label,
      words: valueInWords(reader, field, record.fields[name]),
      isLong: field.type === 'text' && field.style === 'paragraphs'
    }))
    .filter(({ words }) => words);
}

const besidesName = (facts: Stated[]): Stated[] => facts.filter(({ name }) => name !== 'name');

const joined = (facts: readonly Fact[], between: string): string =>
  facts.map(({ words }) => words).join(between);

function listOf(reader: Reader, root: StoredRecord, parts: StoredRecord[], name: string): PartList {
  const { schema } = reader;
  const { kind, links } = schema.get(name);
  // What each part brings in, as an entry does a song.
  const used = links.filter(({ field }) => isPart(field))[1];
  const rows = Object.values(schema.get(root.kind).kind.rows ?? {}).find(
    (one) => one.kind === name
  );
  const position = ({ fields }: StoredRecord): string => String(fields.position ?? '');
  return {
    heading: rows?.label ?? capitalised((used ? schema.get(used.field.to).kind : kind).plural),
    items: parts
      .filter((part) => part.kind === name)
      .sort((a, b) => compareText(position(a), position(b)))
      .map((part) => {
        const targets = used ? reader.linked(part, used.name) : [];
        const details = targets.flatMap((target) => besidesName(factsOf(reader, target)));
        return { title: joined(factsOf(reader, part), ' '), detail: joined(details, ' · ') };
      })
  };
}

function teaserOf(text: string): string {
  const letters = [...text.slice(0, 4 * TEASER_LENGTH).replace(/\s+/g, ' ')];
  return letters.slice(0, TEASER_LENGTH).join('') + (letters.length > TEASER_LENGTH ? '…' : '');
}

export function outlineOf({ reader, root }: { reader: Reader; root: StoredRecord }): Outline {
  const { kind } = reader.schema.get(root.kind);
  const stated = besidesName(factsOf(reader, root));
  const title = reader.titleOf(root);
  // A note's title is its first line, which need not be said twice.
  const afterTitle = (words: string): string =>
    !nameOf(root) && `${words}\n`.startsWith(`${title}\n`)
      ? words.slice(title.length).trim()
      : words;
  const texts = stated
    .filter(({ isLong }) => isLong)
    .map(({ label, words }) => ({ label, words: afterTitle(words) }))
    .filter(({ words }) => words);
  const parts = partsOf(reader, root);
  const names = new Set(parts.map((part) => part.kind));
  const lists = [...names].map((name) => listOf(reader, root, parts, name));
  const titles = lists.flatMap(({ items }) => items.slice(0, 20)).map(({ title }) => title);
  return {
    kind: capitalised(kind.singular),
    title,
    teaser: teaserOf(texts[0]?.words ?? titles.join(', ')),
    facts: stated.filter(({ isLong }) => !isLong),
    texts,
    lists,
    listsFirst: !!kind.rows
  };
}
