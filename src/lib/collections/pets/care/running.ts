import type { Reader } from '$lib/model/reader';
import { pet, type Pet } from '../kinds';
import { schedule, type Schedule } from './records';
import { Timetable } from './timetable';

export interface Running {
  readonly pet: Pet;
  readonly timetable: Timetable;
}

/** The timetables of these schedules, or of all. Nothing is due for an archived pet. */
export function running(
  reader: Reader,
  now: number,
  schedules: readonly Schedule[] = reader.all(schedule)
): Running[] {
  return schedules.flatMap((one) => {
    const patient = reader.get(pet, one.fields.pet);
    if (!patient || patient.fields.archived) return [];
    return { pet: patient, timetable: new Timetable(reader, one, now) };
  });
}
