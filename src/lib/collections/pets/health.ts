import {
  addDays,
  addMonths,
  daysBetween,
  localDay,
  wholeMonthsBetween,
  type Day
} from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { Fields, StoredRecord } from '$lib/model/record';
import { counted, nameKey } from '$lib/model/text';
import { groupBy } from '$lib/model/groups';
import { healthRecord, pet, type HealthRecord, type Pet } from './kinds';

/** How far ahead "due soon" looks. */
export const SOON_DAYS = 30;

/** Something to come: the next dose of a treatment that goes on, or an appointment. */
export interface Due {
  readonly pet: Pet;
  /** The latest dose, or the record of the appointment. */
  readonly dose: HealthRecord;
  readonly day: Day;
  /** The treatment's doses so far, the latest first. An appointment has none. */
  readonly given?: readonly HealthRecord[];
}

export function latestFirst(records: readonly HealthRecord[]): HealthRecord[] {
  return records.toSorted(
    (a, b) =>
      compareText(b.fields.date, a.fields.date) || b.created - a.created || compareText(b.id, a.id)
  );
}

/** The same for every dose of one treatment. */
const treatmentOf = ({ fields }: HealthRecord): string =>
  `${fields.pet} ${fields.type} ${nameKey(fields.name)}`;

/** Dated ahead. A visit that was entered on an earlier day is still to come on its own. */
const isAppointment = ({ fields: { date, type }, created }: HealthRecord, today: Day): boolean =>
  date > today || (date === today && type === 'visit' && localDay(new Date(created)) < today);

/**
 * Soonest first. Only the latest dose of a treatment counts, and an appointment takes the place of
 * its due date. Nothing is due for an archived pet.
 */
export function dueFor(reader: Reader, today: Day, records = reader.all(healthRecord)): Due[] {
  return [...groupBy(latestFirst(records), treatmentOf).values()]
    .flatMap((doses): Due[] => {
      const [dose] = doses as [HealthRecord];
      const patient = reader.get(pet, dose.fields.pet);
      if (!patient || patient.fields.archived) return [];
      const booked = doses.filter((one) => !one.fields.ended && isAppointment(one, today));
      if (booked.length) {
        return booked.map((one) => ({ pet: patient, dose: one, day: one.fields.date }));
      }
      const { due, ended } = dose.fields;
      return due && !ended ? [{ pet: patient, dose, day: due, given: doses }] : [];
    })
    .sort((a, b) => compareText(a.day, b.day) || compareText(a.dose.id, b.dose.id));
}

const daysOf = ({ fields }: HealthRecord): number =>
  daysBetween(fields.date, fields.due ?? fields.date);

/** The time to the next dose in months, if it is that exactly. */
function monthsOf({ fields: { date, due = date } }: HealthRecord): number | undefined {
  const months = wholeMonthsBetween(date, due);
  return addMonths(date, months) === due ? months : undefined;
}

/** The dose that "Done" records: given today, and due again after the same time as the last. */
export function nextDose({ dose, day, given = [] }: Due, today: Day): Fields & { due?: Day } {
  const { pet, type, name, notes } = dose.fields;
  // Notes hold the dose of a medicine. Those of a visit are about that visit.
  const kept = notes && type !== 'visit' && { notes };
  const fields = { pet, type, name, date: today, wasDue: day, ...kept };
  const days = daysOf(dose);
  if (!days) return fields;

  // A yearly vaccination stays on its date, where 365 days would slip in a leap year. But every
  // 28 days is a month only by chance, in February, as the doses before show.
  const changed = given.findIndex((one) => daysOf(one) !== days);
  const isInMonths = (changed < 0 ? given : given.slice(0, changed)).every(monthsOf);
  const months = isInMonths && monthsOf(dose);
  return { ...fields, due: months ? addMonths(today, months) : addDays(today, days) };
}

/** An earlier release's "Done" says no due date, and is known by its day and its author. */
const isSameDose = (a: HealthRecord, b: HealthRecord): boolean =>
  (!!a.fields.wasDue && a.fields.wasDue === b.fields.wasDue) ||
  (a.fields.date === b.fields.date && a.author !== b.author);

/** Each group of records that say that one dose was given, oldest first. */
export function recordsByDose(records: readonly HealthRecord[]): HealthRecord[][] {
  return [...groupBy(latestFirst(records).reverse(), treatmentOf).values()].flatMap((doses) => {
    const groups: HealthRecord[][] = [];
    for (const dose of doses) {
      const last = groups.at(-1);
      if (last?.some((one) => isSameDose(one, dose))) last.push(dose);
      else groups.push([dose]);
    }
    return groups;
  });
}

/** Whether these records of one dose call for a warning that nobody has answered. */
export const isUnexplained = (records: readonly StoredRecord[]): boolean =>
  records.length > 1 &&
  records.every(({ fields }) => Number(fields.acknowledged ?? 0) < records.length);

/** "3 days overdue", "Due today", "Due in 2 months". */
export function dueInWords(day: Day, today: Day): string {
  if (day === today) return 'Due today';
  if (day === addDays(today, 1)) return 'Due tomorrow';
  return day < today ? `${spanInWords(day, today)} overdue` : `Due in ${spanInWords(today, day)}`;
}

/** "Booked for today", "Booked, in 5 days". */
export function bookedInWords(day: Day, today: Day): string {
  if (day === today) return 'Booked for today';
  return day === addDays(today, 1)
    ? 'Booked for tomorrow'
    : `Booked, in ${spanInWords(today, day)}`;
}

function spanInWords(from: Day, to: Day): string {
  const months = wholeMonthsBetween(from, to);
  if (months >= 24) return counted(Math.floor(months / 12), 'year');
  return months >= 2 ? counted(months, 'month') : counted(daysBetween(from, to), 'day');
}

/** "3 years old", and for the young in months, weeks or days. Nothing for a date still to come. */
export function ageInWords(birth: Day, today: Day): string | undefined {
  const days = daysBetween(birth, today);
  if (days < 0) return undefined;
  if (days === 0) return 'born today';
  const inWeeks = days >= 14 && wholeMonthsBetween(birth, today) < 4;
  return `${inWeeks ? counted(Math.floor(days / 7), 'week') : spanInWords(birth, today)} old`;
}
