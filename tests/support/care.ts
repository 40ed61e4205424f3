import { addDays } from '$lib/model/calendar';
import { create, id, times } from './operations';

export const INSULIN = {
  name: 'Insulin',
  dose: '2 IU',
  repeat: 'daily',
  times: '08:00, 20:00',
  start: '2025-06-10',
  zone: 'Europe/London'
};

export const newSchedule = (name: string, pet: string, fields = {}) =>
  create('schedule', name, { ...INSULIN, pet: id(pet), ...fields });

/** A dose that was given when it was due, if that was in London's summer. */
export const newDose = (name: string, schedule: string, due: string, fields = {}) =>
  create('careEntry', name, { schedule: id(schedule), due, time: `${due}:00+01:00`, ...fields });

/** Both of a day's doses, for so many days up to the one before `until`. */
export const pastDoses = (schedule: string, days: number, until: string) =>
  times(2 * days, (n) => {
    const due = `${addDays(until, (n >> 1) - days)}T${n % 2 ? '20' : '08'}:00`;
    return newDose(`${schedule}-dose-${n}`, schedule, due);
  });
