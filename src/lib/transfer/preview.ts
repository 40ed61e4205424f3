import { formatValue, isLink } from '$lib/model/fields';
import { membersOf } from '$lib/model/record';
import { counted } from '$lib/model/text';
import type { Format, PlainRecord } from './contents';
import type { Findings, Note } from './findings';
import type { Plan } from './plan/plan';
import type { Reading } from './read';

/** How many records of each kind a preview names. */
const EXAMPLES = 50;

interface Example {
  readonly name: string;
  readonly detail: string;
  readonly isNew: boolean;
}

export interface Tally {
  readonly kind: string;
  readonly hasPages: boolean;
  /** How many link fields it has. */
  readonly links: number;
  readonly singular: string;
  readonly plural: string;
  readonly added: number;
  readonly present: number;
  /** How many of those that are present gain a value. */
  readonly completed: number;
  readonly examples: readonly Example[];
}

/** What an import would do, as plain data. */
export interface Preview extends Pick<Findings, 'questions' | 'tables' | 'used'> {
  readonly formats: readonly Format[];
  readonly tallies: readonly Tally[];
  readonly operations: number;
  readonly skipped: readonly Note[];
  readonly warnings: readonly Note[];
}

export function previewOf(reading: Reading, plan: Plan): Preview {
  const { reader } = plan;
  const added = new Map(plan.added.map((record) => [record.id, record]));
  const nameAt = (id: string): string =>
    String((added.get(id) ?? reader.source.get(id))?.fields.name ?? '');

  const tallies = reader.schema.storedKinds.flatMap((kind): Tally | [] => {
    const ofKind = (record: PlainRecord): boolean => record.kind === kind.name;
    const [fresh, present] = [plan.added.filter(ofKind), plan.present.filter(ofKind)];
    if (!fresh.length && !present.length) return [];
    const example = ({ id, fields }: PlainRecord): Example => {
      const [name = '', ...details] = Object.entries(kind.fields).flatMap(([key, field]) => {
        if (field.internal) return [];
        const value = fields[key];
        const holdsIds = isLink(field) || (field.own && 'choices' in field);
        if (holdsIds) return membersOf(value).map(nameAt).join(', ') || [];
        return formatValue(field, value).slice(0, 100) || [];
      });
      return { name, detail: details.slice(0, 5).join(' · '), isNew: added.has(id) };
    };
    return {
      kind: kind.name,
      hasPages: !!kind.path,
      links: reader.schema.get(kind.name).links.length,
      singular: kind.singular,
      plural: kind.plural,
      added: fresh.length,
      present: present.length,
      completed: present.filter(({ id }) => plan.completed.has(id)).length,
      examples: [...fresh.slice(0, EXAMPLES), ...present.slice(0, EXAMPLES)].map(example)
    };
  });

  const { questions, tables, used } = reading;
  const formats = [...new Set(reading.contents.map(({ format }) => format))];
  const { skipped, warnings } = plan;
  return {
    formats,
    tallies,
    operations: plan.ops.length,
    skipped,
    warnings,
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

/** Whether a question has to be answered before anything may be saved. */
export const isUndecided = ({ questions }: Preview): boolean =>
  questions.some(({ assumed }) => !assumed);
