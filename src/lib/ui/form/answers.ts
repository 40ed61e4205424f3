import type { Day } from '$lib/model/calendar';
import { formatValue } from '$lib/model/fields';
import { nameOf } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, sameValue, type Fields, type RecordId, type Value } from '$lib/model/record';
import type { Control } from './controls';

/** What one control holds. */
export interface Input {
  text: string;
  /** The records that are picked. */
  ids: RecordId[];
  /** Typed names that are waiting to become records. */
  names: string[];
}

/** A control now, and as it was when the form opened. Only the difference is ever saved. */
export interface Answer {
  input: Input;
  readonly start: Input;
  /** The stored value that `start` was made from. */
  readonly seen: Value | null;
}

export type Answers = Record<string, Answer>;

export const isTouched = ({ input, start }: Answer): boolean =>
  input.text !== start.text || !sameValue(input.ids, start.ids) || input.names.length > 0;

export interface Subject {
  /** Absent for a new record. */
  readonly id?: RecordId;
  /** The record's fields, or those that a new one starts with. */
  readonly fields: Fields;
}

function startOf(reader: Reader, control: Control, { id, fields }: Subject, today: Day): Input {
  const empty: Input = { text: '', ids: [], names: [] };
  const value = fields[control.name];
  if (control.type === 'value') {
    const { field } = control;
    if (id || value !== undefined) return { ...empty, text: formatValue(field, value) };
    if (field.type === 'date' && field.startsToday) return { ...empty, text: today };
    const choices = field.type === 'choice' && field.required ? Object.keys(field.choices) : [];
    return { ...empty, text: choices[0] ?? '' };
  }
  const { target, inverse, type } = control;
  const linked = inverse
    ? reader.referring(target, inverse.field, id ?? '')
    : membersOf(value).flatMap((member) => reader.get(target, member) ?? []);
  if (type === 'name') return { ...empty, text: linked.map(nameOf).join() };
  return { ...empty, ids: linked.map((record) => record.id) };
}

export function freshAnswers(
  reader: Reader,
  controls: readonly Control[],
  subject: Subject,
  today: Day
): Answers {
  const answerTo = (control: Control): Answer => {
    const start = startOf(reader, control, subject, today);
    return { input: structuredClone(start), start, seen: subject.fields[control.name] ?? null };
  };
  return Object.fromEntries(controls.map((control) => [control.name, answerTo(control)]));
}
