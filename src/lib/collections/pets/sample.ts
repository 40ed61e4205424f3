import { addDays, addMonths, type Day } from '$lib/model/calendar';
import type { RecordId } from '$lib/model/record';
import type { Sample } from '../sample';
import { healthRecord, owner, pet, weighIn } from './kinds';

/** Dated so that something is overdue and something due soon. */
export const sample: Sample = (add, today) => {
  const months = (count: number): Day => addMonths(today, count);

  const sophie = add(owner, {
    name: 'Sophie',
    phone: '+1 202 555 0142',
    email: 'sophie@example.com'
  });
  const maddy = add(pet, {
    name: 'Maddy',
    owner: sophie,
    species: 'Dog',
    breed: 'Border collie',
    sex: 'female',
    birthDate: months(-52),
    colour: 'Black and white',
    microchips: ['900000000012345'],
    notes: 'Two meals a day. Afraid of thunder.'
  });
  const nona = add(pet, {
    name: 'Nona',
    owner: sophie,
    species: 'Cat',
    sex: 'female',
    birthDate: months(-19)
  });
  const dose = (patient: RecordId, type: string, name: string, due: Day, every: number): RecordId =>
    add(healthRecord, { pet: patient, type, name, date: addMonths(due, -every), due });
  dose(maddy, 'vaccination', 'Rabies', addDays(today, 12), 12);
  dose(maddy, 'visit', 'Check-up', months(7), 12);
  dose(nona, 'medication', 'Flea treatment', addDays(today, -3), 1);
  [16.8, 17.6, 18.3, 17.9].forEach((weight, index) =>
    add(weighIn, { pet: maddy, weight, unit: 'kg', date: months(3 * index - 10) })
  );
};
