import type { Day } from '$lib/model/calendar';
import { readAs, type Reading } from '$lib/model/definitions/reading';
import { formatValue, parseValue, type Field } from '$lib/model/fields';
import { nameOf } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import { membersOf, sameValue, type Fields, type RecordId, type Value } from '$lib/model/record';
import type { Control, LinkControl, RowsControl, ValueControl } from './controls';

export interface RowInput {
  /** Tells it from the form's other rows while they move. */
  readonly key: number;
  /** The part that it stands for, as it was when the form opened. */
  readonly stored?: { readonly id: RecordId; readonly fields: Fields };
  /** By field name. */
  texts: Partial<Record<string, string>>;
}

export const isBlank = ({ texts }: RowInput): boolean =>
  !Object.values(texts).some((text) => text?.trim());

export const blankRow = (others: readonly RowInput[]): RowInput => ({
  key: Math.max(0, ...others.map(({ key }) => key)) + 1,
  texts: {}
});

/** What one control holds. */
export interface Input {
  text: string;
  /** The records that are picked. */
  ids: RecordId[];
  /** Typed names that are waiting to become records. */
  names: string[];
  /** By field name, what the record that `text` names needs besides, if it is new. */
  details?: Partial<Record<string, string>>;
  rows?: RowInput[];
  /** What did not fit the field is to go, though nothing takes its place. */
  isCleared?: boolean;
}

/** A control now, and as it was when the form opened. Only the difference is ever saved. */
export interface Answer {
  input: Input;
  readonly start: Input;
  /** The stored value that `start` was made from. */
  readonly seen: Value | null;
  /** That value as text, if it does not fit the field's present type. */
  readonly misfit?: string;
}

export type Answers = Record<string, Answer>;

const filled = ({ rows = [] }: Input): string =>
  JSON.stringify(rows.filter((row) => !isBlank(row)));

export const isTouched = ({ input, start }: Answer): boolean =>
  !!input.isCleared ||
  input.text !== start.text ||
  !sameValue(input.ids, start.ids) ||
  input.names.length > 0 ||
  filled(input) !== filled(start);

export const isAsked = ({ field }: ValueControl, answers: Answers): boolean =>
  !field.onlyIf || !!answers[field.onlyIf]?.input.text;

/** A detail stays out of the way until there is something that it could be about. */
export const isOffered = ({ name, field: { detailOf } }: ValueControl, answers: Answers): boolean =>
  !detailOf || [detailOf, name].some((one) => answers[one]?.input.text);

/** What was typed into a control that has been hidden since does not count. */
export const textOf = (control: ValueControl, answers: Answers): string =>
  (isAsked(control, answers) && answers[control.name]?.input.text) || '';

/** A number takes the unit that is chosen beside it. */
export const fieldIn = ({ field }: ValueControl, answers: Answers): Field =>
  field.type === 'number' && field.unitFrom
    ? field.inUnit(answers[field.unitFrom]?.input.text ?? '')
    : field;

export const typedValue = (control: ValueControl, answers: Answers): Value | undefined =>
  parseValue(fieldIn(control, answers), textOf(control, answers)) ?? undefined;

export const typedNames = ({ input }: Answer): string[] =>
  [...input.names, input.text].map((name) => name.trim()).filter(Boolean);

export const detailsOf = ({ details }: LinkControl, { input }: Answer): Fields =>
  Object.fromEntries(
    details.map(({ name, field }) => [
      name,
      parseValue(field, input.details?.[name] ?? '') ?? undefined
    ])
  );

export interface Subject {
  /** Absent for a new record. */
  readonly id?: RecordId;
  /** The record's fields, or those that a new one starts with. */
  readonly fields: Fields;
}

function rowsOf(reader: Reader, control: RowsControl, whole = ''): RowInput[] {
  const rows = reader.rowsOf(whole, control).map(({ id, fields }, key) => {
    const texts = control.cells.map((cell) => [
      cell.name,
      startOf(reader, cell, { id, fields }, '').text
    ]);
    return { key, stored: { id, fields }, texts: Object.fromEntries(texts) };
  });
  return rows.length ? rows : [blankRow([])];
}

function readingOf(reader: Reader, control: Control, stored: Value | undefined): Reading {
  const field = control.type === 'rows' ? undefined : control.field;
  return field ? readAs(reader, field, stored) : { value: stored };
}

function startOf(reader: Reader, control: Control, { id, fields }: Subject, today: Day): Input {
  const empty: Input = { text: '', ids: [], names: [] };
  if (control.type === 'rows') return { ...empty, rows: rowsOf(reader, control, id) };
  const stored = fields[control.name];
  const { value, misfit } = readingOf(reader, control, stored);
  if (control.type === 'choices') {
    const { type, choices } = control.field;
    return type === 'choice'
      ? { ...empty, text: choices[String(value)] ?? '' }
      : { ...empty, ids: membersOf(value) };
  }
  if (control.type === 'value') {
    const { field } = control;
    const isTyped = ['text', 'number', 'duration'].includes(field.type);
    if (misfit) return { ...empty, text: isTyped ? misfit.replaceAll('\n', ' ') : '' };
    if (id || value !== undefined) return { ...empty, text: formatValue(field, value) };
    if (field.type === 'date' && field.startsToday) return { ...empty, text: today };
    const choices =
      field.type === 'choice' && field.required && !field.none ? Object.keys(field.choices) : [];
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
    const stored = subject.fields[control.name];
    const { misfit } = readingOf(reader, control, stored);
    return {
      input: structuredClone(start),
      start,
      seen: stored ?? null,
      ...(misfit && { misfit })
    };
  };
  return Object.fromEntries(controls.map((control) => [control.name, answerTo(control)]));
}
