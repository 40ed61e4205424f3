import { addDays, addMonths, daysBetween, wholeMonthsBetween, type Day } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import type { Fields } from '$lib/model/record';
import { counted, nameKey } from '$lib/model/text';
import { healthRecord, pet, type HealthRecord, type Pet } from './kinds';

/** How far ahead "due soon" looks. */
export const SOON_DAYS = 30;

/** The latest dose of a treatment that goes on, and when the next one is due. */
export interface Due {
  readonly pet: Pet;
  readonly dose: HealthRecord;
  readonly day: Day;
}

export function latestFirst(records: readonly HealthRecord[]): HealthRecord[] {
  return records.toSorted(
    (a, b) =>
      compareText(b.fields.date, a.fields.date) || b.created - a.created || compareText(b.id, a.id)
  );
}

/** The same for every dose of one treatment. */
export const treatmentOf = ({ fields }: HealthRecord): string =>
  `${fields.pet} ${fields.type} ${nameKey(fields.name)}`;

/** Soonest first. Only the latest dose of a treatment counts, and nothing for an archived pet. */
export function dueFor(reader: Reader, records = reader.all(healthRecord)): Due[] {
  const latest = new Map(
    latestFirst(records)
      .reverse()
      .map((dose) => [treatmentOf(dose), dose])
  );
  return [...latest.values()]
    .flatMap((dose) => {
      const patient = reader.get(pet, dose.fields.pet);
      const { due, ended } = dose.fields;
      return patient && due && !ended && !patient.fields.archived
        ? { pet: patient, dose, day: due }
        : [];
    })
    .sort((a, b) => compareText(a.day, b.day) || compareText(a.dose.id, b.dose.id));
}

/** The dose that "Done" records: given today, and due again after the same time as the last. */
export function nextDose({ dose, day: due }: Due, today: Day): Fields & { due?: Day } {
  const { pet, type, name, date: last } = dose.fields;
  const months = wholeMonthsBetween(last, due);
  // A yearly vaccination stays on its date, where 365 days would slip in a leap year.
  const after = (day: Day): Day =>
    addMonths(last, months) === due ? addMonths(day, months) : addDays(day, daysBetween(last, due));

  // Never before the last dose, which would then still be the latest.
  const date = today > last ? today : last;
  if (due === last) return { pet, type, name, date };
  return { pet, type, name, date, due: after(date) > due ? after(date) : after(due) };
}

/** "3 days overdue", "Due today", "Due in 2 months". */
export function dueInWords(day: Day, today: Day): string {
  if (day === today) return 'Due today';
  if (day === addDays(today, 1)) return 'Due tomorrow';
  return day < today ? `${spanInWords(day, today)} overdue` : `Due in ${spanInWords(today, day)}`;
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
