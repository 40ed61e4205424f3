import { schedule, type Schedule } from '$lib/collections/pets/care/records';
import { ageInWords } from '$lib/collections/pets/health';
import { healthRecord, type HealthRecord, type Pet } from '$lib/collections/pets/kinds';
import type { Day } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';

/**
 * "Border collie · 4 years old".
 * @param shown are those of its fields that are not hidden.
 */
export function describePet({ fields }: Pet, shown: Pet['fields'], today: Day): string {
  const age =
    shown.birthDate && fields.archived !== 'died' ? ageInWords(shown.birthDate, today) : '';
  return [shown.breed ?? shown.species, age].filter(Boolean).join(' · ');
}

/** By their first time of day. */
export const schedulesOf = (reader: Reader, { id }: Pet): Schedule[] =>
  reader
    .referring(schedule, 'pet', id)
    .sort((a, b) => compareText(`${a.fields.times} ${a.id}`, `${b.fields.times} ${b.id}`));

export const typeOf = ({ fields }: HealthRecord): string =>
  healthRecord.fields.type.choices[fields.type] ?? fields.type;
