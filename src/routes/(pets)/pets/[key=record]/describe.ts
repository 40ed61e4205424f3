import { ageInWords } from '$lib/collections/pets/health';
import { healthRecord, type HealthRecord, type Pet } from '$lib/collections/pets/kinds';
import type { Day } from '$lib/model/calendar';

/**
 * "Border collie · 4 years old".
 * @param shown are those of its fields that are not hidden.
 */
export function describePet({ fields }: Pet, shown: Pet['fields'], today: Day): string {
  const age =
    shown.birthDate && fields.archived !== 'died' ? ageInWords(shown.birthDate, today) : '';
  return [shown.breed ?? shown.species, age].filter(Boolean).join(' · ');
}

export const typeOf = ({ fields }: HealthRecord): string =>
  healthRecord.fields.type.choices[fields.type] ?? fields.type;
