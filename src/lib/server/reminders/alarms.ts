// Each subject has one alarm: the instant from which on its alerts have yet to be dealt with.
import { groupBy, groupsOf } from '$lib/model/groups';
import type { Reader } from '$lib/model/reader';
import type { RecordId, SpaceId, StoredRecord } from '$lib/model/record';
import type { Alert } from '$lib/model/reminders';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '$lib/model/zones';
import { insertRows } from '../database/json-rows';
import type { DeliveryRow, Queries, SpaceRow } from '../database/tables';
import { faultName } from '../rejection';
import type { Services, Settings } from '../services';
import { membersOf } from '../spaces/roster';
import { readSpace } from './read-space';

/** An alert that is found this late has been missed while no server ran. */
const MISSED_AFTER_MS = 5 * MINUTE_MS;
/** How far back the summary after that goes, and for how long it is of use. */
const SUMMARY = { covers: DAY_MS, lasts: 4 * HOUR_MS };
/** On PostgreSQL so many leave connections for requests. */
const SPACES_AT_ONCE = 4;

/** Has the subjects that a commit touches looked at again. The space must be locked. */
export async function resetAlarms(
  { schema, reminderSources, now }: Settings,
  db: Queries,
  space: SpaceRow,
  changed: readonly StoredRecord[]
): Promise<void> {
  const touched = (reader: Reader): RecordId[] =>
    reminderSources.flatMap((source) => changed.flatMap((one) => source.subjectsOf(reader, one)));
  const subjects = await readSpace(db, schema, space, touched, { subjects: changed.length });
  const at = now();
  const alarms = [...new Set(subjects)].map((subject) => ({ space: space.id, subject, at }));
  if (!alarms.length) return;
  await insertRows(db, 'alarms', alarms)
    .onConflict((conflict) =>
      conflict.columns(['space', 'subject']).doUpdateSet({ at }).where('alarms.at', '>', at)
    )
    .execute();
}

interface Rung {
  readonly subject: RecordId;
  readonly alerts: Alert[];
  next?: number;
}

function ring(
  settings: Settings,
  reader: Reader,
  subject: RecordId,
  since: number,
  now: number
): Rung {
  const rung: Rung = { subject, alerts: [] };
  const from = Math.max(since, now - SUMMARY.covers);
  for (const source of settings.reminderSources) {
    for (const alert of source.alerts(reader, subject, from, now)) {
      if (alert.at > now) return { ...rung, next: alert.at };
      rung.alerts.push(alert);
    }
  }
  return rung;
}

async function queue(db: Queries, space: SpaceRow, rungs: Rung[], now: number): Promise<void> {
  if (!rungs.some(({ alerts }) => alerts.length)) return;
  const accounts = [space.owner, ...(await membersOf(db, space.id))];
  const subscriptions = db.selectFrom('subscriptions').where('account', 'in', accounts);
  const devices = await subscriptions.select('login').execute();
  const rows = rungs.flatMap(({ subject, alerts }) =>
    alerts.flatMap(({ key, at: due, expires }) => {
      const missed = Number(due < now - MISSED_AFTER_MS);
      const row = { space: space.id, subject, key, due, missed, at: now, attempts: 0 };
      const until = missed ? now + SUMMARY.lasts : expires;
      return devices.map(({ login }): DeliveryRow => ({ ...row, login, expires: until }));
    })
  );
  await addDeliveries(db, rows);
}

/** One that is there already stays as it is, which is what makes it once for each device. */
export async function addDeliveries(db: Queries, rows: readonly DeliveryRow[]): Promise<void> {
  if (!rows.length) return;
  const insert = insertRows(db, 'deliveries', rows);
  await insert.onConflict((conflict) => conflict.doNothing()).execute();
}

/** Queues a space's alerts and moves its alarms on, in one step that another server waits for. */
function ringSpace(services: Services, id: SpaceId, subjects: RecordId[]): Promise<void> {
  return services.database.writeSpace(id, async (db) => {
    const now = services.now();
    const alarms = await db
      .selectFrom('alarms')
      .select(['subject', 'at'])
      .where('space', '=', id)
      .where('subject', 'in', subjects)
      .execute();
    const due = alarms.filter(({ at }) => at <= now);
    if (!due.length) return;
    const space = await db
      .selectFrom('spaces')
      .selectAll()
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const ringAll = (reader: Reader): Rung[] =>
      due.map(({ subject, at }) => ring(services, reader, subject, at, now));
    const rungs = await readSpace(db, services.schema, space, ringAll, { subjects: due.length });
    await queue(db, space, rungs, now);

    const rung = due.map(({ subject }) => subject);
    await db.deleteFrom('alarms').where('space', '=', id).where('subject', 'in', rung).execute();
    const next = rungs.flatMap(({ subject, next: at }) => (at ? { space: id, subject, at } : []));
    if (next.length) await db.insertInto('alarms').values(next).execute();
  });
}

/** Reads only the alarms that are due, by their index. One that fails stays due. */
export async function ringAlarms(services: Services): Promise<void> {
  const due = await services.database.alone((db) =>
    db.selectFrom('alarms').select(['space', 'subject']).where('at', '<=', services.now()).execute()
  );
  const batches = [...groupBy(due, ({ space }) => space)].flatMap(([space, alarms]) =>
    [...groupsOf(alarms, 100)].map((some) => ({ space, subjects: some.map((one) => one.subject) }))
  );
  for (const some of groupsOf(batches, SPACES_AT_ONCE)) {
    const ringing = some.map(({ space, subjects }) =>
      ringSpace(services, space, subjects).catch((error) =>
        services.log('alarms failed', { space, fault: faultName(error) })
      )
    );
    await Promise.all(ringing);
  }
}
