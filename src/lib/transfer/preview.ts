import { listIdOf } from '$lib/model/definitions/keys';
import { isDefinition, ownChoice, ownList } from '$lib/model/definitions/kinds';
import { formatValue, isLink, type Field } from '$lib/model/fields';
import { contentsOf, isAttachment, type Content } from '$lib/model/files/attachment';
import { wordForMany, type Kind } from '$lib/model/kind';
import { membersOf, type RecordId, type Value } from '$lib/model/record';
import { counted } from '$lib/model/text';
import type { Format, PlainRecord } from './contents';
import type { Findings, Note } from './findings';
import { isBlocking } from './options';
import { bytesOf } from './plan/batches';
import type { Plan } from './plan/plan';
import type { Reading } from './read';
import { quoted } from './unreadable';

/** How many records of each kind a preview names, of those that are new and of the others. */
const EXAMPLES = 50;

/** A value that the import changes, in words. An empty text stands for no value. */
export interface ShownChange {
  readonly field: string;
  readonly from: string;
  readonly to: string;
}

interface Example {
  readonly name: string;
  readonly detail: string;
  readonly isNew: boolean;
  readonly changes: readonly ShownChange[];
}

export interface Tally {
  readonly kind: string;
  readonly hasPages: boolean;
  /** Which list they go to, in words, if they go to one. */
  readonly list?: string;
  /** How many link fields it has. */
  readonly links: number;
  readonly singular: string;
  readonly plural: string;
  readonly added: number;
  readonly present: number;
  /** How many of those that are present change. */
  readonly changed: number;
  readonly examples: readonly Example[];
}

/** What an import would do, as plain data. */
export interface Preview extends Pick<Findings, 'questions' | 'tables' | 'used'> {
  readonly formats: readonly Format[];
  /** Rows are matched by a key, and so may replace values. */
  readonly isUpdate: boolean;
  readonly tallies: readonly Tally[];
  readonly operations: number;
  /** What the files take that it stores. */
  readonly bytes: number;
  /** What the audio files take, whether they are kept or not. */
  readonly audioBytes: number;
  /** Bytes that it has for attachments which are there already, and that the server lacks. */
  readonly restorable: readonly (Content & { readonly name?: string })[];
  readonly skipped: readonly Note[];
  readonly warnings: readonly Note[];
}

/** Puts a plan's values in words, with names for the ids of records that may not exist yet. */
export class PlanWords {
  readonly #added: ReadonlyMap<RecordId, PlainRecord>;

  constructor(private readonly plan: Plan) {
    this.#added = new Map(plan.added.map((record) => [record.id, record]));
  }

  value(field: Field, value: Value | undefined): string {
    const nameAt = (id: string): string =>
      String(
        (this.#added.get(id) ?? this.plan.reader.source.get(id))?.fields.name ??
          (isLink(field) ? '' : id)
      );
    if (isLink(field) || (field.own && 'choices' in field))
      return membersOf(value).map(nameAt).join(', ');
    const text = formatValue(field, value);
    if (field.type === 'number' && typeof value === 'number') {
      const unit = field.currency ?? field.unit;
      return unit ? `${text} ${unit}` : text;
    }
    return field.type === 'choice' && Object.hasOwn(field.choices, text)
      ? String(field.choices[text])
      : text;
  }

  /** @param marksNamesakes says so where a link moves between two records of one name. */
  changes({ id, kind }: PlainRecord, marksNamesakes = false): ShownChange[] {
    const { fields } = this.plan.reader.schema.get(kind).kind;
    return (this.plan.changed.get(id) ?? []).flatMap(({ name, from, to }) => {
      const field = fields[name];
      if (!field) return [];
      const [before, after] = [this.value(field, from), this.value(field, to)];
      const isNamesake =
        marksNamesakes && field.type === 'reference' && !!after && before === after;
      return { field: field.label, from: before, to: isNamesake ? `another ${after}` : after };
    });
  }
}

const hasListRecords = ({ added }: Plan): boolean => added.some(({ kind }) => listIdOf(kind));

function listInWords({ added, reader }: Plan, { list }: Kind): string | undefined {
  const name = reader.get(ownList, list?.id)?.fields.name;
  const isNew = added.some(({ id }) => id === list?.id);
  return name && `in the ${isNew ? 'new ' : ''}list ${quoted(name)}`;
}

function tallyOf(plan: Plan, words: PlanWords, kind: Kind): Tally | undefined {
  const ofKind = (record: PlainRecord): boolean => record.kind === kind.name;
  const [fresh, present] = [plan.added.filter(ofKind), plan.present.filter(ofKind)];
  // A list is named with its records, and choices show in their values.
  const isImplied = kind === ownChoice || (kind === ownList && hasListRecords(plan));
  if (isImplied || (!fresh.length && !present.length)) return undefined;
  const example = (record: PlainRecord, isNew: boolean): Example => {
    const [name = '', ...details] = Object.entries(kind.fields).flatMap(
      ([key, field]) =>
        (!field.internal && words.value(field, record.fields[key]).slice(0, 100)) || []
    );
    return {
      name,
      detail: details.slice(0, 5).join(' · '),
      isNew,
      changes: words.changes(record, true)
    };
  };
  const changed = present.filter(({ id }) => plan.changed.has(id));
  const unchanged = present.filter(({ id }) => !plan.changed.has(id));
  return {
    kind: kind.name,
    hasPages: !!kind.path,
    list: listInWords(plan, kind),
    links: plan.reader.schema.get(kind.name).links.length,
    singular: kind.singular,
    plural: wordForMany(kind),
    added: fresh.length,
    present: present.length,
    changed: changed.length,
    examples: [changed, fresh, unchanged].flatMap((records) =>
      records.slice(0, EXAMPLES).map((record) => example(record, records === fresh))
    )
  };
}

export function previewOf(reading: Reading, plan: Plan): Preview {
  const words = new PlanWords(plan);
  const { questions, tables, used, contents } = reading;
  const { storedKinds } = plan.reader.schema;
  const isLast = (kind: Kind): number => Number(isDefinition({ kind: kind.name }));
  return {
    formats: [...new Set(contents.map(({ format }) => format))],
    isUpdate: contents.some(({ match }) => match),
    tallies: storedKinds
      .toSorted((a, b) => isLast(a) - isLast(b))
      .flatMap((kind) => tallyOf(plan, words, kind) ?? []),
    operations: plan.ops.length,
    bytes: bytesOf(plan.files.values()),
    audioBytes: contents
      .flatMap(({ songFiles = [] }) => songFiles)
      .reduce((sum, { audio }) => sum + audio.size, 0),
    restorable: plan.present.filter(isAttachment).flatMap(({ fields }) =>
      contentsOf({ fields })
        .filter(({ hash }) => plan.files.has(hash))
        .map((content) => ({
          ...content,
          name: content.hash === fields.hash ? fields.name : undefined
        }))
    ),
    skipped: plan.skipped,
    warnings: plan.warnings,
    questions,
    tables,
    used
  };
}

/** "2 artists, 12 songs", of what is new. */
export function addedInWords(tallies: readonly Tally[]): string {
  return tallies
    .filter(({ added }) => added)
    .map(({ added, singular, plural }) => counted(added, singular, plural))
    .join(', ');
}

export const changedIn = (tallies: readonly Tally[]): number =>
  tallies.reduce((sum, { changed }) => sum + changed, 0);

/** "2 changed, 40 unchanged" in an update, and otherwise "42 already there". */
export function presentInWords({ present, changed }: Tally, isUpdate: boolean): string {
  const [all, some, others] = [present, changed, present - changed].map((n) =>
    n.toLocaleString('en')
  );
  if (isUpdate) return `${some} changed, ${others} unchanged`;
  return `${all} already there${changed ? ` (${some} with details to add)` : ''}`;
}

/** Whether a question has to be answered before anything may be saved. */
export const isUndecided = ({ questions }: Preview): boolean => questions.some(isBlocking);
