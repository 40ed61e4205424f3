// Health records across spaces.
import { dueFor, isUnexplained, recordsByDose, type Due } from '$lib/collections/pets/health';
import { healthRecord, pet, type HealthRecord, type Pet } from '$lib/collections/pets/kinds';
import type { Day } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { OpenSpace } from '$lib/ui/open-spaces';

export interface DueRow extends Due {
  readonly space: OpenSpace;
}

export interface GivenRow {
  readonly space: OpenSpace;
  readonly pet: Pet;
  /** All that say that this dose was given. */
  readonly records: readonly [HealthRecord, ...HealthRecord[]];
}

/** Soonest first. */
export const duesIn = (spaces: readonly OpenSpace[], today: Day): DueRow[] =>
  spaces
    .flatMap((space) => dueFor(space.reader, today).map((due) => ({ ...due, space })))
    .sort((a, b) => compareText(a.day, b.day));

/** Doses that were given twice, and those that were marked as done on that day. */
export function givenIn(
  space: OpenSpace,
  day?: Day,
  all: readonly HealthRecord[] = space.reader.all(healthRecord)
): GivenRow[] {
  const isOfTheDay = ({ fields }: HealthRecord): boolean => !!fields.wasDue && fields.date === day;
  return recordsByDose(all).flatMap(([first, ...rest]) => {
    const patient = space.reader.get(pet, first?.fields.pet);
    if (!first || !patient || patient.fields.archived) return [];
    const records = [first, ...rest] as const;
    return isUnexplained(records) || records.some(isOfTheDay)
      ? { space, pet: patient, records }
      : [];
  });
}
