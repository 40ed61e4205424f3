// What the schedule form asks for, and what comes of the answers.
import { readSteps, readTimes, writeSteps } from '$lib/collections/pets/care/fields';
import { RULE, schedule } from '$lib/collections/pets/care/records';
import { typedProblem, valueProblem, type Field } from '$lib/model/fields';
import type { Fields } from '$lib/model/record';
import { withoutEmpty } from '$lib/model/recreate';
import { typedValue, type Answers } from '$lib/ui/form/answers';
import type { ValueControl } from '$lib/ui/form/controls';
import type { Problems } from '$lib/ui/form/problems';

const UNASKED = ['pet', 'paused', 'counted'];

export const CONTROLS: readonly ValueControl[] = Object.entries<Field>(schedule.fields)
  .filter(([name]) => !UNASKED.includes(name))
  .map(([name, field]) => ({ type: 'value', name, label: field.label, field }));

const textIn = (answers: Answers, name: string): string => answers[name]?.input.text ?? '';

/** Whether the field means anything, given the other answers. One that does not is left empty. */
export function applies(name: string, answers: Answers): boolean {
  const [repeat, unit] = [textIn(answers, 'repeat'), textIn(answers, 'unit')];
  if (name === 'times') return repeat !== 'needed' && !(repeat === 'after' && unit === 'hours');
  if (name === 'weekdays') return repeat === 'weekdays';
  if (name === 'every' || name === 'unit') return repeat !== 'daily' && repeat !== 'weekdays';
  return name !== 'byAmount' || !!textIn(answers, 'supply').trim();
}

/** A field as it is asked for, in the words of the chosen way to repeat. */
export function askedAs(name: keyof typeof schedule.fields, answers: Answers): Field {
  const repeat = textIn(answers, 'repeat');
  const everyAs: Record<string, string> = { after: 'Wait', needed: 'Least gap' };
  const units = Object.entries(RULE.unit.choices).filter(
    ([unit]) => unit !== 'hours' || repeat !== 'interval'
  );
  const changes: Record<string, object> = {
    name: { hint: 'The medicine, or Breakfast, or Walk.' },
    times: { suggestions: undefined, hint: 'Such as 08:00, 20:00.' },
    zone: { suggestions: undefined },
    every: { label: everyAs[repeat] ?? 'Every' },
    unit: { required: true, choices: Object.fromEntries(units) },
    supply: { hint: `How ${textIn(answers, 'byAmount') ? 'much is' : 'many doses are'} left now.` },
    byAmount: { hint: 'Half a tablet then takes 0.5 from the supply, and 2 IU take 2.' }
  };
  return { ...schedule.fields[name], ...changes[name] } as Field;
}

const tidySteps = (lines: string): string =>
  writeSteps(
    readSteps(lines)
      .filter((step) => Object.values(step).some((text) => text.trim()))
      .map(({ days, dose, times }) => ({
        days: days.trim(),
        dose: dose.trim(),
        times: readTimes(times.trim())
      }))
  );

/** The answers as fields, or else what is wrong with them. */
export function outcomeOf(answers: Answers): { fields: Fields; problems: Problems } {
  const asked = CONTROLS.filter(({ name }) => applies(name, answers));
  const steps = tidySteps(textIn(answers, 'steps'));
  const typed = Object.fromEntries(asked.map((one) => [one.name, typedValue(one, answers)]));
  const fields = withoutEmpty({ ...typed, steps, unit: typed.every && typed.unit });
  const found = asked.map(({ name }) => {
    const field = askedAs(name as keyof typeof schedule.fields, answers);
    const text = textIn(answers, name);
    return [name, name === 'steps' ? valueProblem(field, steps) : typedProblem(field, text)];
  });
  const problems: Problems = Object.fromEntries(found.filter(([, problem]) => problem));
  const clash = schedule.check?.(fields);
  if (clash) problems[clash.field] ??= clash.message;
  return { fields, problems };
}
