// Messages are worded when they are sent, so that none is about what has been done meanwhile.
import { groupBy } from '$lib/model/groups';
import type { Reader } from '$lib/model/reader';
import { tagOf, type Notification, type Recipient, type Reminder } from '$lib/model/reminders';
import { counted } from '$lib/model/text';
import type { DeliveryRow, Queries, SubscriptionRow } from '../database/tables';
import type { Settings } from '../services';
import { DIGEST } from './digests';
import { readSpace } from './read-space';
import { listedIn, readableBy, type Readable } from './readable';

/** More at one moment become a single message. */
const MOST_AT_ONCE = 4;
const MOST_LINES = 6;

/** A notification, with the deliveries that it stands for. */
export interface Message {
  readonly notification: Notification;
  readonly rows: readonly DeliveryRow[];
}

const listOf = (lines: readonly string[]): string =>
  [
    ...lines.slice(0, MOST_LINES),
    ...(lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [])
  ].join('\n');

/** One message in place of several. */
function summed(messages: readonly Message[], state: string): Message[] {
  if (messages.length < 2) return [...messages];
  const lines = messages.map(({ notification }) => `${notification.title}: ${notification.when}`);
  const title = `${counted(messages.length, 'thing')} ${state}`;
  const tag = `all ${messages[0]?.notification.tag}`;
  const rows = messages.flatMap((message) => message.rows);
  return [{ notification: { title, body: listOf(lines), tag }, rows }];
}

async function remindersIn(
  { schema, reminderSources }: Settings,
  db: Queries,
  space: Readable,
  rows: readonly DeliveryRow[],
  to: Recipient & { database: string }
): Promise<Message[]> {
  const { account, database } = to;
  // A reminder that is still waiting and its follow-up are one.
  const groups = [...groupBy(rows, ({ subject, key }) => tagOf(subject, key))];
  const read = (reader: Reader): Message[] =>
    groups.flatMap(([tag, same]) => {
      const { subject, key } = same[0] as DeliveryRow;
      const found = reminderSources.flatMap((one) => one.reminder(reader, subject, key, to) ?? []);
      return found.map(({ done, ...words }: Reminder) => {
        const action = space.role !== 'viewer' && {
          done,
          to: { account, space: space.id, database }
        };
        return { notification: { ...words, ...action, tag }, rows: same };
      });
    });
  return readSpace(db, schema, space, read, { subjects: groups.length });
}

/** What a device is to be told now. Deliveries that are in no message have nothing left to say. */
export async function compose(
  settings: Settings,
  db: Queries,
  { account, zone, database_name: database }: SubscriptionRow,
  rows: readonly DeliveryRow[]
): Promise<Message[]> {
  const to = { account, zone, database, now: settings.now() };
  const spaces = await readableBy(db, account, to.now);
  const reminders: Message[] = [];
  for (const space of spaces) {
    const own = rows.filter((row) => row.space === space.id);
    if (own.length) reminders.push(...(await remindersIn(settings, db, space, own, to)));
  }
  const isMissed = reminders.some((message) => message.rows.some(({ missed }) => missed));
  const isSummed = isMissed || reminders.length > MOST_AT_ONCE;
  const messages = isSummed ? summed(reminders, isMissed ? 'not recorded' : 'due') : reminders;

  for (const row of rows.filter(({ subject }) => subject === DIGEST)) {
    const lines = await listedIn(settings, db, spaces, (source, reader) =>
      source.digest(reader, row.key, to)
    );
    const notification = { title: 'Health today', body: listOf(lines), tag: DIGEST };
    if (lines.length) messages.push({ notification, rows: [row] });
  }
  return messages;
}
