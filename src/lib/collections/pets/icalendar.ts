// Due dates as a calendar file, in the format of RFC 5545.
import { addDays, type Day } from '$lib/model/calendar';
import { byteLength } from '$lib/model/text';
import type { Due } from './health';

const LINE_BYTES = 75;

const escaped = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

/** A long line continues after a break and a space, and never breaks within a character. */
function folded(line: string): string {
  let [text, bytes] = ['', 0];
  for (const character of line) {
    const size = byteLength(character);
    if (bytes + size > LINE_BYTES) [text, bytes] = [`${text}\r\n `, 1];
    text += character;
    bytes += size;
  }
  return text;
}

const compact = (day: Day): string => day.replaceAll('-', '');

/** All-day events, which no time zone shifts. Importing the file again updates them. */
export function dueCalendar(dues: readonly Due[], now: Date): string {
  const stamp = now.toISOString().replace(/[-:]|\.\d+/g, '');
  // A calendar takes a change only with a higher number. Seconds since 2020 fit its 32 bits.
  const sequence = Math.max(0, Math.floor((now.getTime() - Date.UTC(2020, 0)) / 1_000));
  const events = dues.flatMap(({ pet, dose, day, given }) => [
    'BEGIN:VEVENT',
    `UID:${dose.id}${given ? '' : '-appointment'}@satchel`,
    `DTSTAMP:${stamp}`,
    `DTSTART;VALUE=DATE:${compact(day)}`,
    `DTEND;VALUE=DATE:${compact(addDays(day, 1))}`,
    `SUMMARY:${escaped(`${pet.fields.name}: ${dose.fields.name}`)}`,
    ...(dose.fields.notes ? [`DESCRIPTION:${escaped(dose.fields.notes)}`] : []),
    `SEQUENCE:${sequence}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT'
  ]);
  const head = ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Satchel//Due dates//EN'];
  return [...head, ...events, 'END:VCALENDAR'].map((line) => `${folded(line)}\r\n`).join('');
}
