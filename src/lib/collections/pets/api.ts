import type { ApiExtension, DueItem, Edit } from '$lib/model/api-extension';
import { addDays } from '$lib/model/calendar';
import { newIdFor } from '$lib/model/ids';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Fields } from '$lib/model/record';
import type { Recipient } from '$lib/model/reminders';
import { dayAt, instantOf, timestampAt } from '$lib/model/zones';
import { changeOperations, entryFields, titleOf } from './care/changes';
import { byTime, dosesToday, statusOf } from './care/doses';
import { careEntry, earlierRule, schedule, type Schedule } from './care/records';
import { running } from './care/running';
import { Timetable } from './care/timetable';
import { dueFor, nextDose, SOON_DAYS } from './health';
import { healthRecord, pet } from './kinds';

function careDue(reader: Reader, { zone, now }: Recipient): DueItem[] {
  return running(reader, now)
    .flatMap(({ pet, timetable }) => dosesToday(timetable, zone).map((dose) => ({ ...dose, pet })))
    .sort(byTime)
    .flatMap((dose) => {
      const { timetable, due, entries, pet } = dose;
      if (!due) return [];
      const record = timetable.schedule.id;
      return {
        title: titleOf(timetable, pet.fields.name),
        due: due.wall,
        zone: due.zone,
        status: statusOf(dose),
        record,
        done: entries.length
          ? undefined
          : {
              kind: careEntry,
              fields: { schedule: record, due: due.wall }
            }
      };
    });
}

function healthDue(reader: Reader, { zone, now }: Recipient): DueItem[] {
  const today = dayAt(now, zone);
  return dueFor(reader, today)
    .filter(({ day }) => day <= addDays(today, SOON_DAYS))
    .map((due) => ({
      title: `${due.dose.fields.name} for ${due.pet.fields.name}`,
      due: due.day,
      status: due.day < today ? 'late' : due.day === today ? 'due' : 'upcoming',
      record: due.dose.id,
      done: due.given && { kind: healthRecord, fields: nextDose(due, today) }
    }));
}

/** An entry gets what "Done" would fill in, unless the request says otherwise. */
function completeEntry(reader: Reader, { fields, account, now }: Edit): Fields {
  const rule = reader.get(schedule, String(fields.schedule));
  if (!rule) return fields;
  const timetable = new Timetable(reader, rule, now);
  const { zone } = rule.fields;
  const at = fields.due ? instantOf(String(fields.due), zone) : undefined;
  const [due] = at === undefined ? [] : timetable.dueTimes(at, at + 1);
  const name = reader.get(pet, rule.fields.pet)?.fields.name ?? '';
  const { amount, ...usual } = entryFields(timetable, name, due, account);
  const given = amount && !fields.skipped ? { amount } : {};
  return { ...usual, ...given, time: timestampAt(now, zone), ...fields };
}

/** A supply is a count and its time, so a new count is as of now. */
function withCountTime({ before, fields, now }: Edit): Fields {
  const isRecounted =
    fields.supply !== before?.fields.supply && fields.counted === before?.fields.counted;
  return isRecounted && fields.supply !== undefined
    ? { ...fields, counted: timestampAt(now, 'UTC') }
    : fields;
}

function operations(reader: Reader, edit: Edit): Operation[] | undefined {
  const { kind, id, before, now } = edit;
  const created = (fields: Fields): Operation[] => [{ op: 'create', id, kind: kind.name, fields }];
  if (kind.name === careEntry.name && !before) return created(completeEntry(reader, edit));
  if (kind.name !== schedule.name) return undefined;
  if (!before) return created(withCountTime(edit));
  const timetable = new Timetable(reader, before as Schedule, now);
  return changeOperations(timetable, before.fields, withCountTime(edit), () =>
    newIdFor(earlierRule)
  );
}

export const api: ApiExtension = {
  listed: [healthRecord, schedule],
  fillsIn: [careEntry.fields.time],
  due: (reader, to) => [...careDue(reader, to), ...healthDue(reader, to)],
  operations
};
