// Values that are entered outside a form go through its checks, and become the same operations.
import type { Day } from '$lib/model/calendar';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Fields, RecordId } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { freshAnswers, isAsked, type Answer, type Input } from '../form/answers';
import { controlsOf, type FieldControl } from '../form/controls';
import { operationsFor } from '../form/operations';
import { problemsIn, type Problems } from '../form/problems';
import type { Trial } from './trial';

/** What a control would hold, and the operations that create the records that it names. */
export interface Entry {
  readonly input: Input;
  readonly creations?: readonly Operation[];
}

/** By the names of their fields. */
export type Entries = Record<string, Entry>;

/** A whole new value. Without any part, it empties the field. */
export const replacing = (input: Partial<Input> = {}): Input => ({
  text: '',
  ids: [],
  names: [],
  isCleared: true,
  ...input
});

/** The controls of the kind's own form that each stand for one of its fields. */
export const fieldControls = (schema: Schema, kind: Kind): FieldControl[] =>
  controlsOf(schema, kind).filter(
    (control): control is FieldControl => control.type !== 'rows' && !!control.field
  );

export interface Target {
  readonly kind: Kind;
  readonly controls: readonly FieldControl[];
  readonly today: Day;
}

/** A record as it was seen. One that is yet to be created has no fields. */
export interface Seen {
  readonly id: RecordId;
  readonly fields?: Fields;
}

/** A new record needs it. Own fields are insisted on only where something is entered in them. */
export const isNeeded = ({ field }: FieldControl): boolean => !!field?.required && !field.own;

/** Whether the first is asked for, or has its unit, by way of the second. */
const dependsOn = ({ field }: FieldControl, name: string): boolean =>
  field?.onlyIf === name || (field?.type === 'number' && field.unitFrom === name);

/**
 * Adds to the trial what puts the entries into a record.
 * @returns why those that are left out cannot go in, by the names of their fields.
 */
export function enter(
  trial: Trial,
  { kind, controls: all, today }: Target,
  { id, fields }: Seen,
  entries: Entries
): Problems {
  const named = all.filter(({ name }) => Object.hasOwn(entries, name));
  const controls = all.filter(
    (one) =>
      named.some(
        (other) => one === other || dependsOn(one, other.name) || dependsOn(other, one.name)
      ) ||
      (!fields && isNeeded(one))
  );
  const answers = freshAnswers(
    trial.reader,
    controls,
    fields ? { id, fields } : { fields: {} },
    today
  );
  for (const [name, { input }] of Object.entries(entries)) (answers[name] as Answer).input = input;

  const submission = { kind, id, given: fields ? undefined : {}, controls, answers };
  const problems = problemsIn(trial.reader, submission);
  for (const control of named) {
    if (control.type !== 'value' || isAsked(control, answers)) continue;
    const { label } = kind.fields[control.field.onlyIf ?? ''] ?? {};
    if (answers[control.name]?.input.text)
      problems[control.name] = `${control.label} needs “${label}” to be ticked.`;
  }
  const isBad = ({ name }: FieldControl): boolean =>
    Object.keys(problems).some((key) => key.split('.')[0] === name);
  if (!fields && controls.some((one) => isNeeded(one) && isBad(one))) return problems;

  for (const { name } of controls.filter(isBad)) {
    const answer = answers[name] as Answer;
    answer.input = answer.start;
  }
  const fitting = named.filter((one) => !isBad(one));
  const refusal = trial.add([
    ...fitting.flatMap(({ name }) => entries[name]?.creations ?? []),
    ...operationsFor(trial.reader, submission)
  ]);
  if (!refusal) return problems;

  // The rules name one field. The others may be fine without it.
  const blamed = fitting.find(({ name }) => name === refusal.field);
  if (!blamed || !fields || fitting.length < 2)
    return {
      ...problems,
      ...Object.fromEntries(fitting.map(({ name }) => [name, refusal.message]))
    };
  const others = Object.fromEntries(
    Object.entries(entries).filter(([name]) => name !== blamed.name)
  );
  const rest = enter(trial, { kind, controls: all, today }, { id, fields }, others);
  return { ...rest, [blamed.name]: refusal.message };
}
