import { addDays } from '$lib/model/calendar';
import type { Sample } from '../sample';
import { attendee, session } from './kinds';

export const sample: Sample = (add, today) => {
  const [noor, jonas, mei] = ['Noor Haddad', 'Jonas Weber', 'Mei Tanaka'].map((name) =>
    add(attendee, { name })
  ) as [string, string, string];
  const plan = (
    days: number,
    [from, to]: string[],
    name: string,
    room: string,
    attendees: string[]
  ): string => {
    const day = addDays(today, days);
    return add(session, { name, start: `${day}T${from}`, end: `${day}T${to}`, room, attendees });
  };
  plan(7, ['09:00', '10:00'], 'Opening talk', 'Main hall', [noor, jonas, mei]);
  plan(7, ['10:30', '12:00'], 'Maps without a signal', 'Room 1', [noor, mei]);
  plan(7, ['11:00', '12:30'], 'Writing field notes', 'Room 2', [noor, jonas]);
  plan(8, ['09:30', '11:00'], 'Repair workshop', 'Room 1', [jonas]);
  plan(8, ['15:00', '15:45'], 'Closing questions', 'Main hall', [noor, mei]);
};
