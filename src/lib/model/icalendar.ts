// Calendar files, in the format of RFC 5545.
import ICAL from 'ical.js';
import { addDays, type Day } from './calendar';

// A line may have 75 bytes, and ical.js does not count the space that continues one.
ICAL.foldLength = 74;

export interface CalendarEvent {
  /** A calendar updates the event that it has under the same one. */
  readonly id: string;
  /** A whole day, which no time zone shifts, or an instant. */
  readonly when: Day | number;
  readonly title: string;
  readonly description?: string;
}

const EVENT_MS = 15 * 60_000;

/** The format allows no control character but a line break, and ical.js lets them through. */
const printable = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replace(/(?!\n)\p{Cc}/gu, ' ');

const timeOf = (when: Day | number): ICAL.Time =>
  typeof when === 'string'
    ? ICAL.Time.fromDateString(when)
    : ICAL.Time.fromJSDate(new Date(when), true);

/** @param feed is the name of a calendar that is subscribed to, and so asked for again. */
export function writeCalendar(
  events: readonly CalendarEvent[],
  now: number,
  feed?: string
): string {
  // A calendar takes a change only with a higher number. Seconds since 2020 fit its 32 bits.
  const sequence = Math.max(0, Math.floor((now - Date.UTC(2020, 0)) / 1_000));
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Satchel//Due dates//EN');
  if (feed) {
    calendar.addPropertyWithValue('x-wr-calname', feed);
    calendar.addPropertyWithValue('x-published-ttl', 'PT1H');
  }
  for (const { id, when, title, description } of events) {
    const event = calendar.addSubcomponent(new ICAL.Component('vevent'));
    const properties = {
      uid: `${id}@satchel`,
      dtstamp: timeOf(now),
      dtstart: timeOf(when),
      dtend: timeOf(typeof when === 'string' ? addDays(when, 1) : when + EVENT_MS),
      summary: printable(title),
      ...(description && { description: printable(description) }),
      sequence,
      transp: 'TRANSPARENT'
    };
    for (const [name, value] of Object.entries(properties)) event.addPropertyWithValue(name, value);
  }
  return `${calendar}\r\n`;
}
