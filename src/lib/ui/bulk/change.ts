// One change to a field of many records.
import { eachInSlices } from '$lib/device/slices';
import { parseValue } from '$lib/model/fields';
import type { Reader } from '$lib/model/reader';
import { membersOf, type StoredRecord } from '$lib/model/record';
import { detailsOf, freshAnswers, typedNames, type Answer, type Input } from '../form/answers';
import type { FieldControl } from '../form/controls';
import { findOrCreate } from '../form/naming';
import { chosenIds } from '../form/own-fields';
import { enter, replacing, type Entry, type Target } from './entries';
import type { Trial } from './trial';

/** Adding and removing are for fields that hold several values. */
export type Action = 'set' | 'add' | 'remove';

/** What was left out of some work, and why. */
export interface Omission {
  readonly where: string;
  readonly reason: string;
}

/** With every typed name as an id, so that a new owner is created once and not for each pet. */
function entryOf(reader: Reader, control: FieldControl, answer: Answer): Entry {
  if (control.type === 'value') return { input: replacing({ text: answer.input.text }) };
  if (control.type === 'choices') {
    const { ids, creations } = chosenIds(reader, control, answer);
    return { input: replacing({ ids }), creations };
  }
  const named = typedNames(answer).map((name) =>
    findOrCreate(reader, control.target, name, detailsOf(control, answer))
  );
  return {
    input: replacing({ ids: [...named.map(({ id }) => id), ...answer.input.ids] }),
    creations: named.flatMap(({ creation }) => creation)
  };
}

function combined(control: FieldControl, held: Input, given: Input, action: Action): Input {
  const [old, these] = [held, given].map(({ text, ids }) =>
    control.type === 'value' ? membersOf(parseValue(control.field, text) ?? undefined) : ids
  ) as [string[], string[]];
  const members =
    action === 'add' ? [...new Set([...old, ...these])] : old.filter((one) => !these.includes(one));
  return replacing(control.type === 'value' ? { text: members.join(', ') } : { ids: members });
}

/** Adds the change to the trial, for each of the records that can take it. */
export async function changeAll(
  trial: Trial,
  target: Target,
  records: readonly StoredRecord[],
  { control, answer, action }: { control: FieldControl; answer: Answer; action: Action }
): Promise<Omission[]> {
  const { reader } = trial;
  const { name } = control;
  const { input: given, creations = [] } = entryOf(reader, control, answer);
  const refusal = action === 'remove' ? undefined : trial.add(creations);
  if (refusal) return [{ where: control.label, reason: refusal.message }];

  function change(record: StoredRecord): string | undefined {
    let input = given;
    if (action !== 'set') {
      const held = freshAnswers(reader, [control], record, target.today)[name] as Answer;
      if (held.misfit) return `It holds “${held.misfit}”, which would be lost.`;
      input = combined(control, held.start, given, action);
    }
    return Object.values(enter(trial, target, record, { [name]: { input } }))[0];
  }

  const omissions: Omission[] = [];
  await eachInSlices(records, (record) => {
    const reason = change(record);
    if (reason) omissions.push({ where: reader.titleOf(record), reason });
  });
  return omissions;
}
