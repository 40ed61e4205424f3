import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { dayAt, instantOf, MINUTE_MS, startOfDay, wallTimeAt } from '$lib/model/zones';
import { CareLog, isGiven, timeOf } from './log';
import { earlierRule, type Rule, type Schedule } from './records';
import { dueTimesOf, intervalAfter, stepOn, type DueTime } from './recurrence';

/** The time in which one rule held. */
interface Period {
  readonly rule: Rule;
  readonly from: number;
  until: number;
}

/** When the first one is due, where no time of day is given. */
const MORNING = '09:00';

/** A schedule's due times: by the rules that it has had, and by what has been recorded. */
export class Timetable {
  readonly rule: Rule;
  readonly log: CareLog;
  readonly #periods: Period[];

  constructor(
    reader: Reader,
    readonly schedule: Schedule,
    readonly now: number
  ) {
    this.rule = schedule.fields;
    this.log = new CareLog(reader, schedule);
    const earlier = reader
      .referring(earlierRule, 'schedule', schedule.id)
      .map(({ id, fields }) => ({ id, rule: fields, until: Date.parse(fields.until) }))
      .sort((a, b) => a.until - b.until || compareText(a.id, b.id));
    this.#periods = [...earlier, { rule: this.rule, until: Infinity }].map((period, index) => ({
      ...period,
      from: earlier[index - 1]?.until ?? 0
    }));
    this.#endCourses();
  }

  /** The dose at this moment. */
  get dose(): string | undefined {
    return stepOn(this.rule, dayAt(this.now, this.rule.zone)).dose;
  }

  /** In order, and without end unless the schedule has one. */
  *dueTimes(from: number, until = Infinity): Generator<DueTime> {
    // A move to another zone may bring a time of day round again.
    const seen = new Set<string>();
    for (const period of this.#periods) {
      const [first, last] = [Math.max(from, period.from), Math.min(until, period.until)];
      for (const due of dueTimesOf(period.rule, first, last)) {
        if (!seen.has(due.wall)) yield due;
        seen.add(due.wall);
      }
    }
    const due = this.rule.repeat === 'after' ? this.afterLast() : undefined;
    if (due && due.at >= from && due.at < until) yield due;
  }

  /** The first due time from now on that nobody has recorded. */
  next(): DueTime | undefined {
    for (const due of this.dueTimes(this.rule.repeat === 'after' ? 0 : this.now)) {
      if (!this.log.forDueTime(due.wall).length) return due;
    }
  }

  /** For a rule that goes by the last one, the only due time that is known. */
  afterLast(): DueTime | undefined {
    const { rule, log } = this;
    const { start, end, zone, times, paused } = rule;
    if (paused || this.#isUsedUp()) return undefined;
    const last = log.latest(this.now);
    const first = instantOf(`${start}T${times?.slice(0, 5) ?? MORNING}`, zone);
    let at = last ? intervalAfter(rule, timeOf(last)) : first;
    at = at < startOfDay(start, zone) ? first : at - (at % MINUTE_MS);
    // A dose that was given far too early has taken the due time that would follow from it.
    while (log.forDueTime(wallTimeAt(at, zone)).length) at += MINUTE_MS;
    const day = dayAt(at, zone);
    if (end && day > end) return undefined;
    return { wall: wallTimeAt(at, zone), zone, at, dose: stepOn(rule, day).dose };
  }

  /** Whether it is given as needed, and may be today. */
  isOnOffer(): boolean {
    const { repeat, paused, start, end, zone } = this.rule;
    const today = dayAt(this.now, zone);
    const isRunning = !paused && start <= today && (!end || today <= end);
    return repeat === 'needed' && isRunning && !this.#isUsedUp();
  }

  #isUsedUp(): boolean {
    const { count, start, zone } = this.rule;
    if (!count) return false;
    let given = 0;
    for (const entry of this.log.since(startOfDay(start, zone), this.now)) {
      if (isGiven(entry) && ++given >= count) return true;
    }
    return false;
  }

  /** Cuts a period short where its number of doses is reached. A skipped one is made up at the end. */
  #endCourses(): void {
    const most = this.#periods.reduce((count, { rule }) => Math.max(count, rule.count ?? 0), 0);
    let doses = 0;
    for (const [index, period] of most ? this.#periods.entries() : []) {
      const { rule, from, until } = period;
      if (rule.start !== this.#periods[index - 1]?.rule.start) doses = 0;
      for (const { wall, at } of dueTimesOf(rule, from, until)) {
        if (doses >= (rule.count ?? most)) {
          if (rule.count) period.until = at;
          break;
        }
        const entries = this.log.forDueTime(wall);
        if (!entries.length || entries.some(isGiven)) doses++;
      }
    }
  }
}
