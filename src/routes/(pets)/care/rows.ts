// Doses as the pages show them, and what their buttons do.
import { v7 as newId } from 'uuid';
import { entryFields, titleOf } from '$lib/collections/pets/care/changes';
import type { Dose } from '$lib/collections/pets/care/doses';
import { timeOf } from '$lib/collections/pets/care/log';
import { careEntry, type CareEntry } from '$lib/collections/pets/care/records';
import type { Running } from '$lib/collections/pets/care/running';
import { whenInWords } from '$lib/collections/pets/care/words';
import type { Fields } from '$lib/model/record';
import { withoutEmpty } from '$lib/model/recreate';
import { mayAdd } from '$lib/model/roles';
import { deviceZone, timestampAt } from '$lib/model/zones';
import type { OpenSpace } from '$lib/ui/open-spaces';

/** A schedule, with its pet and the space that they are in. */
export interface Care extends Running {
  readonly space: OpenSpace;
}

export interface DoseRow extends Dose, Care {}

/** What the entry dialog is about: an entry to correct, or else a new one for the row. */
export interface EntrySubject {
  readonly row: DoseRow;
  readonly entry?: CareEntry;
  /** When a new one was given, if not now. */
  readonly at?: number;
}

export const mayRecord = ({ space }: Care): boolean => mayAdd(space.actor, careEntry);

export const careTitle = ({ timetable, pet }: Care): string => titleOf(timetable, pet.fields.name);

/** A dose without a due time, which has yet to be given. */
export const extraDose = (care: Care): DoseRow => ({
  ...care,
  id: care.timetable.schedule.id,
  at: care.timetable.now,
  entries: []
});

/** @param values are those that differ from a dose given now, as the schedule has it. */
export function record(row: DoseRow, values: Fields = {}): Promise<boolean> {
  const { space, timetable, pet, due } = row;
  const id = newId();
  const fields = withoutEmpty({
    ...entryFields(timetable, pet.fields.name, due, space.actor.author),
    time: timestampAt(Date.now(), timetable.rule.zone),
    ...values
  });
  return space.act(
    [{ op: 'create', id, kind: careEntry.name, fields }],
    `${fields.skipped ? 'Skipped' : 'Recorded'} ${careTitle(row)}.`,
    // For good, or the trash would fill with slips of the thumb.
    [
      { op: 'delete', id },
      { op: 'purge', id }
    ]
  );
}

/** "at 08:03 by Ada". */
export function whenAndWho({ space, timetable }: Care, entry: CareEntry): string {
  const { author, fields } = entry;
  const { by = author } = fields;
  const copier = author && by !== author ? `, entered by ${space.nameOf(author)}` : '';
  return `${whenInWords(timetable.now, timeOf(entry), deviceZone())} by ${space.nameOf(by)}${copier}`;
}

/** What an entry says besides who and when. An amount that is the usual one goes without saying. */
export function remarksOn({ due, timetable }: Dose, { fields }: CareEntry): string[] {
  const { skipped, amount, reading, note } = fields;
  const { measure = 'Reading' } = timetable.schedule.fields;
  return [
    !skipped && amount !== (due ? due.dose : timetable.dose) && amount,
    reading !== undefined && `${measure}: ${reading.toLocaleString()}`,
    note
  ].filter((remark) => typeof remark === 'string');
}
