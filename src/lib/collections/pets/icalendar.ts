import { writeCalendar, type CalendarEvent } from '$lib/model/icalendar';
import type { Due } from './health';

export const dueEvent = ({ pet, dose, day, given }: Due): CalendarEvent => ({
  id: `${dose.id}${given ? '' : '-appointment'}`,
  when: day,
  title: `${pet.fields.name}: ${dose.fields.name}`,
  description: dose.fields.notes
});

/** All-day events. Importing the file again updates them. */
export const dueCalendar = (dues: readonly Due[], now: Date): string =>
  writeCalendar(dues.map(dueEvent), now.getTime());
