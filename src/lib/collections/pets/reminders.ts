import { addDays } from '$lib/model/calendar';
import type { CalendarEvent } from '$lib/model/icalendar';
import type { Reader } from '$lib/model/reader';
import { membersOf, type RecordId } from '$lib/model/record';
import { clipped, type ReminderSource } from '$lib/model/reminders';
import { DAY_MS, dayAt, HOUR_MS } from '$lib/model/zones';
import { entryFields, titleOf } from './care/changes';
import { LATE_MS } from './care/doses';
import { timeOf } from './care/log';
import { careEntry, earlierRule, schedule } from './care/records';
import { givenLately } from './care/repeats';
import { running, type Running } from './care/running';
import { supplyOf } from './care/supply';
import { supplyInWords, whenInWords } from './care/words';
import { bookedInWords, dueFor, dueInWords } from './health';
import { dueEvent } from './icalendar';
import { healthRecord, pet } from './kinds';

/** A reminder that has not arrived by then, or by the next due time, is dropped. */
const USEFUL_MS = 4 * HOUR_MS;

/** How far a calendar looks ahead, and for how many due times of one schedule. */
const AHEAD = { ms: 60 * DAY_MS, dueTimes: 120 };

function subjectIn(reader: Reader, id: RecordId, now: number): Running | undefined {
  const record = reader.get(schedule, id);
  return record?.id === id ? running(reader, now, [record])[0] : undefined;
}

function* careEvents({ pet, timetable }: Running): Generator<CalendarEvent> {
  const { schedule, now } = timetable;
  const { name, instructions } = schedule.fields;
  let count = 0;
  for (const { wall, at, dose } of timetable.dueTimes(now - DAY_MS, now + AHEAD.ms)) {
    if (++count > AHEAD.dueTimes) return;
    const title = `${pet.fields.name}: ${name}${dose ? `, ${dose}` : ''}`;
    const description = instructions && clipped(instructions, 500);
    yield { id: `${schedule.id}-${wall.replace(/\D/g, '')}`, when: at, title, description };
  }
}

export const reminders: ReminderSource = {
  subjectsOf(reader, { id, kind, fields, created, updated }) {
    if (kind === schedule.name) return [id];
    if (kind === careEntry.name || kind === earlierRule.name) return membersOf(fields.schedule);
    // It may be back from the trash or the archive.
    if (kind !== pet.name || created === updated) return [];
    return reader.referring(schedule, 'pet', id).map((one) => one.id);
  },

  *alerts(reader, subject, from, now) {
    const timetable = subjectIn(reader, subject, now)?.timetable;
    if (!timetable) return;
    const dueTimes = timetable.dueTimes(from - LATE_MS);
    for (let due = dueTimes.next().value, next; due; due = next) {
      next = dueTimes.next().value;
      if (timetable.log.forDueTime(due.wall).length) continue;
      const expires =
        due.at + Math.min(USEFUL_MS, Math.max(LATE_MS, (next?.at ?? Infinity) - due.at));
      const isFollowed = !next || next.at > due.at + LATE_MS;
      for (const at of isFollowed ? [due.at, due.at + LATE_MS] : [due.at]) {
        if (at >= from) yield { key: due.wall, at, expires };
      }
    }
  },

  reminder(reader, subject, key, { account, zone, now }) {
    const { pet, timetable } = subjectIn(reader, subject, now) ?? {};
    if (!pet || !timetable || timetable.rule.paused) return undefined;
    const due = [...timetable.dueTimes(now - 2 * DAY_MS, now + 1)].find(({ wall }) => wall === key);
    if (!due || timetable.log.forDueTime(key).length) return undefined;
    const when = whenInWords(now, due.at, zone);
    const state = now < due.at + LATE_MS ? `Due ${when}` : `Late, was due ${when}`;
    const { instructions } = timetable.schedule.fields;
    const last = givenLately(timetable, due.at);
    const caution = last && `Last given ${whenInWords(now, timeOf(last), zone)}`;
    const fields = entryFields(timetable, pet.fields.name, due, account);
    return {
      title: titleOf(timetable, pet.fields.name),
      when: `due ${when}`,
      body: [state, caution, due.dose, instructions].filter(Boolean).join(' · '),
      done: { kind: careEntry.name, fields, timeField: 'time' }
    };
  },

  listed: [healthRecord, schedule],

  digest(reader, today, { zone, now }) {
    const health = dueFor(reader, today)
      .filter(({ day }) => day <= addDays(today, 1))
      .map(({ pet, dose, day, given }) => {
        const when = (given ? dueInWords : bookedInWords)(day, today).toLowerCase();
        return `${dose.fields.name} for ${pet.fields.name}: ${when}`;
      });
    const supplies = running(reader, now).flatMap(({ pet, timetable }) => {
      const supply = supplyOf(timetable);
      if (!supply?.isLow) return [];
      const words = supplyInWords(timetable.schedule, supply, now, zone);
      return `${titleOf(timetable, pet.fields.name)}: ${words.replace('None', 'none')}`;
    });
    return [...health, ...supplies];
  },

  events: (reader, now) => [
    ...dueFor(reader, dayAt(now, 'UTC')).map(dueEvent),
    ...running(reader, now).flatMap((one) => [...careEvents(one)])
  ]
};
