import { ownChoice } from '$lib/model/definitions/kinds';
import { fieldOf, keyFields, type Kind } from '$lib/model/kind';
import { isSet, mergesByLine, typedProblem } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import { isEmpty, sameValue } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import {
  detailsOf,
  fieldIn,
  isBlank,
  isTouched,
  textOf,
  typedNames,
  typedValue,
  type Answer
} from './answers';
import type { ChoicesControl, Control, LinkControl, RowsControl } from './controls';
import { twinOf } from './duplicates';
import { withName } from './naming';
import type { Submission } from './operations';

/** Messages by the name of their control. Those inside one have a path: `lines.2.amount`. */
export type Problems = Partial<Record<string, string>>;

type Found = [string, string | undefined];

function namesProblem(control: LinkControl, names: string[], isPicked = false): string | undefined {
  if (control.required && !names.length && !isPicked) return `${control.label} is required.`;
  const problem = names.map((name) => fieldOf(control.target, 'name')?.problem(name)).find(Boolean);
  return problem && `${control.textLabel} ${problem}.`;
}

function linkProblems(reader: Reader, control: LinkControl, answer: Answer): Found[] {
  const { name, target, details } = control;
  const names = typedNames(answer);
  const own: Found = [name, namesProblem(control, names, answer.input.ids.length > 0)];
  if (names.every((one) => withName(reader, target, one))) return [own];
  const each = details.map((detail): Found => [
    `${name}.${detail.name}`,
    typedProblem(detail.field, answer.input.details?.[detail.name] ?? '')
  ]);
  const clash = each.some(([, problem]) => problem)
    ? undefined
    : target.check?.(detailsOf(control, answer));
  return clash ? [own, [`${name}.${clash.field}`, clash.message]] : [own, ...each];
}

function choicesProblem(
  { field, label, isClosed }: ChoicesControl,
  answer: Answer
): string | undefined {
  const names = typedNames(answer);
  const known = Object.values(field.choices).map(nameKey);
  if (isClosed && names.some((name) => !known.includes(nameKey(name))))
    return `${label} must be one of its choices. A new one would show everyone your name.`;
  if (field.required && !names.length && !answer.input.ids.length) return `${label} is required.`;
  const problem = names.map(ownChoice.fields.name.problem).find(Boolean);
  return problem && `${label} ${problem}.`;
}

function rowProblems({ name, cells, atLeastOne }: RowsControl, { input }: Answer): Found[] {
  const rows = input.rows ?? [];
  if (rows.every(isBlank)) return [[name, atLeastOne]];
  return rows.flatMap((row, index) =>
    (isBlank(row) ? [] : cells).map((cell): Found => {
      const text = row.texts[cell.name]?.trim() ?? '';
      const problem =
        cell.type === 'value'
          ? typedProblem(cell.field, text)
          : namesProblem(cell, text ? [text] : []);
      return [`${name}.${index}.${cell.name}`, problem];
    })
  );
}

/** A new record whose key is taken merges into the one that has it, and may only add to that. */
function overwrites(reader: Reader, submission: Submission): Found[] {
  const { kind, controls, answers } = submission;
  const twin = twinOf(reader, submission);
  return controls.flatMap((control): Found[] => {
    if (!twin || control.type !== 'value' || keyFields(kind).includes(control.name)) return [];
    const [held, typed] = [twin.fields[control.name], typedValue(control, answers)];
    if (isEmpty(held) || isEmpty(typed) || sameValue(held, typed)) return [];
    if (isSet(control.field) || mergesByLine(control.field)) return [];
    const label = control.label.toLowerCase();
    const title = reader.titleOf(twin);
    return [[control.name, `“${title}” is already there with another ${label}. Change it there.`]];
  });
}

/** What can be said about a form before the rules see it, which name only the first problem. */
export function problemsIn(reader: Reader, submission: Submission): Problems {
  const { controls, answers } = submission;
  const found = (control: Control): Found[] => {
    const answer = answers[control.name] as Answer;
    // What was there before the field's type changed may stay.
    if (answer.misfit && !isTouched(answer)) return [];
    if (control.type === 'choices') return [[control.name, choicesProblem(control, answer)]];
    if (control.type === 'value')
      return [[control.name, typedProblem(fieldIn(control, answers), textOf(control, answers))]];
    return control.type === 'rows'
      ? rowProblems(control, answer)
      : linkProblems(reader, control, answer);
  };
  const all = [...overwrites(reader, submission), ...controls.flatMap(found)];
  return Object.fromEntries(all.filter(([, problem]) => problem));
}

/** The browser reports a half-typed date as an empty one. */
export function incompleteDates(form: HTMLElement | undefined, { fields }: Kind): Problems {
  const boxes = [...(form?.querySelectorAll('input') ?? [])];
  return Object.fromEntries(
    boxes
      .filter(({ name, validity }) => name && validity.badInput)
      .map(({ name }) => [name, `${fields[name]?.label} must be a whole date that exists.`])
  );
}

/** A message goes as soon as it has been dealt with. New ones wait for the next try. */
export function remaining(shown: Problems, check: () => Problems): Problems {
  const now = Object.values(shown).some(Boolean) ? check() : {};
  return Object.fromEntries(
    Object.entries(now).filter(([name, problem]) => problem && shown[name])
  );
}
