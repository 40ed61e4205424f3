import { fieldOf } from '$lib/model/kind';
import { parseValue, valueProblem } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import { detailsOf, isBlank, textOf, typedNames, type Answer } from './answers';
import type { Control, LinkControl, RowsControl, ValueControl } from './controls';
import { withName } from './naming';
import type { Submission } from './operations';

/** Messages by the name of their control. Those inside one have a path: `lines.2.amount`. */
export type Problems = Partial<Record<string, string>>;

type Found = [string, string | undefined];

const valueProblemOf = ({ field }: ValueControl, text = ''): string | undefined =>
  valueProblem(field, parseValue(field, text));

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
    valueProblemOf(detail, answer.input.details?.[detail.name])
  ]);
  const clash = each.some(([, problem]) => problem)
    ? undefined
    : target.check?.(detailsOf(control, answer));
  return clash ? [own, [`${name}.${clash.field}`, clash.message]] : [own, ...each];
}

function rowProblems({ name, cells, atLeastOne }: RowsControl, { input }: Answer): Found[] {
  const rows = input.rows ?? [];
  if (rows.every(isBlank)) return [[name, atLeastOne]];
  return rows.flatMap((row, index) =>
    (isBlank(row) ? [] : cells).map((cell): Found => {
      const text = row.texts[cell.name]?.trim() ?? '';
      const problem =
        cell.type === 'value' ? valueProblemOf(cell, text) : namesProblem(cell, text ? [text] : []);
      return [`${name}.${index}.${cell.name}`, problem];
    })
  );
}

/** What can be said about a form before the rules see it, which name only the first problem. */
export function problemsIn(reader: Reader, { controls, answers }: Submission): Problems {
  const found = (control: Control): Found[] => {
    const answer = answers[control.name] as Answer;
    if (control.type === 'value')
      return [[control.name, valueProblemOf(control, textOf(control, answers))]];
    return control.type === 'rows'
      ? rowProblems(control, answer)
      : linkProblems(reader, control, answer);
  };
  return Object.fromEntries(controls.flatMap(found).filter(([, problem]) => problem));
}
