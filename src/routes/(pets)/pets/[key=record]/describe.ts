import { ageInWords } from '$lib/collections/pets/health';
import { healthRecord, type HealthRecord, type Pet } from '$lib/collections/pets/kinds';
import type { Day } from '$lib/model/calendar';

/** "Border collie · 4 years old". */
export function describePet({ fields }: Pet, today: Day): string {
  const age =
    fields.birthDate && fields.archived !== 'died' ? ageInWords(fields.birthDate, today) : '';
  return [fields.breed ?? fields.species, age].filter(Boolean).join(' · ');
}

export const typeOf = ({ fields }: HealthRecord): string =>
  healthRecord.fields.type.choices[fields.type] ?? fields.type;
