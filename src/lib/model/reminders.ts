import type { Day } from './calendar';
import type { CalendarEvent } from './icalendar';
import type { Kind } from './kind';
import type { Reader } from './reader';
import type { AccountId, Fields, RecordId, SpaceId, StoredRecord } from './record';

/** A moment at which to remind. A reminder and its follow-up share a key. */
export interface Alert {
  readonly key: string;
  readonly at: number;
  /** From then on it is of no use, and is not sent. */
  readonly expires: number;
}

export interface Reminder {
  readonly title: string;
  readonly body: string;
  /** What a list of several says after its title. */
  readonly when?: string;
  /** The record that "Done" creates, and the name of its field for the time of the tap. */
  readonly done?: { readonly kind: string; readonly fields: Fields; readonly timeField: string };
}

/** What a push message holds. */
export interface Notification extends Reminder {
  /** A notification takes the place of an earlier one with the same tag. */
  readonly tag: string;
  /** Where "Done" goes. A service worker cannot read the localStorage that names the database. */
  readonly to?: { readonly account: AccountId; readonly space: SpaceId; readonly database: string };
}

/**
 * What a collection reminds of, as `reminders` in the `reminders.ts` beside its kinds. A subject is
 * a record that has alerts. The server loads only what these functions ask the reader for.
 */
export interface ReminderSource {
  /** The subjects whose alerts may be others now that this record has changed. */
  subjectsOf(reader: Reader, changed: StoredRecord): RecordId[];
  /** From an instant on, in order, and without those for what has been done. */
  alerts(reader: Reader, subject: RecordId, from: number, now: number): Iterable<Alert>;
  /** Nothing if it has been done meanwhile, or is no longer due. */
  reminder(reader: Reader, subject: RecordId, key: string, to: Recipient): Reminder | undefined;
  /** Parts that the next two read with `Reader.all`. */
  readonly listed: readonly Kind[];
  /** Lines for the day's digest. */
  digest(reader: Reader, today: Day, to: Recipient): string[];
  events(reader: Reader, now: number): CalendarEvent[];
}

export interface Recipient {
  readonly account: AccountId;
  readonly zone: string;
  readonly now: number;
}

export const tagOf = (subject: RecordId, key: string): string => `${subject} ${key}`;

/** At most so many code units, and never half of a character. */
export const clipped = (text: string, most: number): string =>
  text.length <= most ? text : `${text.slice(0, most - 1).replace(/\p{Surrogate}$/u, '')}…`;

/** The secret is in the query, which no log of the server's holds. */
export const CALENDAR_PATH = '/api/calendar.ics';
