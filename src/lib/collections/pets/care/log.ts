import { addDays, addMonths } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { DAY_MS, dayAt, type WallTime } from '$lib/model/zones';
import { careEntry, entriesByDate, type CareEntry, type Schedule } from './records';

export const timeOf = ({ fields }: CareEntry): number => Date.parse(fields.time);

export const isGiven = ({ fields }: CareEntry): boolean => !fields.skipped;

const inOrder = (entries: Iterable<CareEntry>): CareEntry[] =>
  [...entries].sort((a, b) => timeOf(a) - timeOf(b) || compareText(a.id, b.id));

/** An entry is dated in its own zone, which is less than a day from UTC. */
const dayBefore = (instant: number): string => dayAt(instant - DAY_MS, 'UTC');
const dayAfter = (instant: number): string => dayAt(instant + DAY_MS, 'UTC');

const nextMonth = (month: string, by = 1): string => addMonths(`${month}-01`, by).slice(0, 7);

/** A schedule's entries, oldest first. Only `all` reads more than the dates that are asked for. */
export class CareLog {
  constructor(
    private readonly reader: Reader,
    private readonly schedule: Schedule
  ) {}

  all(): CareEntry[] {
    return inOrder(this.reader.referring(careEntry, 'schedule', this.schedule.id));
  }

  forDueTime(wall: WallTime): CareEntry[] {
    return inOrder(this.#on(wall.slice(0, 10)).filter(({ fields }) => fields.due === wall));
  }

  /** Those that were due or made in that time, and perhaps in the day before and after. */
  around(from: number, to: number): CareEntry[] {
    const found = new Set<CareEntry>();
    for (let day = dayBefore(from), last = dayAfter(to); day <= last; day = addDays(day, 1)) {
      for (const entry of this.#on(day)) found.add(entry);
    }
    return inOrder(found);
  }

  /** Those that were made from one instant on, read month by month for as long as more are taken. */
  *since(from: number, now: number): Generator<CareEntry> {
    const last = dayAfter(now).slice(0, 7);
    for (let month = dayBefore(from).slice(0, 7); month <= last; month = nextMonth(month)) {
      yield* inOrder(this.#on(month)).filter((entry) => timeOf(entry) >= from);
    }
  }

  /** The latest that passes the test. One from long before the start is not looked for. */
  latest(now: number, passes: (entry: CareEntry) => boolean = () => true): CareEntry | undefined {
    const first = nextMonth(this.schedule.fields.start.slice(0, 7), -1);
    for (let month = dayAfter(now).slice(0, 7); month >= first; month = nextMonth(month, -1)) {
      const entry = inOrder(this.#on(month)).findLast(passes);
      if (entry) return entry;
    }
  }

  #on(date: string): CareEntry[] {
    return this.reader.source.find(entriesByDate, `${this.schedule.id} ${date}`) as CareEntry[];
  }
}
