// Due dates as a calendar file, in the format of RFC 5545.
import ICAL from 'ical.js';
import { addDays } from '$lib/model/calendar';
import type { Due } from './health';

// A line may have 75 bytes, and ical.js does not count the space that continues one.
ICAL.foldLength = 74;

/** The format allows no control character but a line break, and ical.js lets them through. */
const printable = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replace(/(?!\n)\p{Cc}/gu, ' ');

/** All-day events, which no time zone shifts. Importing the file again updates them. */
export function dueCalendar(dues: readonly Due[], now: Date): string {
  // A calendar takes a change only with a higher number. Seconds since 2020 fit its 32 bits.
  const sequence = Math.max(0, Math.floor((now.getTime() - Date.UTC(2020, 0)) / 1_000));
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Satchel//Due dates//EN');
  for (const { pet, dose, day, given } of dues) {
    const event = calendar.addSubcomponent(new ICAL.Component('vevent'));
    const properties = {
      uid: `${dose.id}${given ? '' : '-appointment'}@satchel`,
      dtstamp: ICAL.Time.fromJSDate(now, true),
      dtstart: ICAL.Time.fromDateString(day),
      dtend: ICAL.Time.fromDateString(addDays(day, 1)),
      summary: printable(`${pet.fields.name}: ${dose.fields.name}`),
      ...(dose.fields.notes && { description: printable(dose.fields.notes) }),
      sequence,
      transp: 'TRANSPARENT'
    };
    for (const [name, value] of Object.entries(properties)) event.addPropertyWithValue(name, value);
  }
  return `${calendar}\r\n`;
}
