import { DAY_MS } from '$lib/model/zones';
import { isGiven } from './log';
import { intervalAfter, isFixed } from './recurrence';
import type { Timetable } from './timetable';

/** Time enough to get more. */
const NOTICE_MS = 7 * DAY_MS;
/** The same in doses, for what is given as needed. */
const FEW_DOSES = 3;

const FRACTIONS: Record<string, string> = { '½': '1/2', '¼': '1/4', '¾': '3/4', '⅓': '1/3' };

/** The number that a dose starts with: "2 IU", "0,5 ml", "1½ tablets", "half a tablet". Else one. */
export function quantityIn(dose = ''): number {
  const plain = dose
    .replace(/[½¼¾⅓]/g, (sign) => ` ${FRACTIONS[sign]}`)
    .replace(/^(a )?half\b/i, '1/2')
    .replace(/^(a )?quarter\b/i, '1/4')
    .trim();
  const [, whole = 0, above, below] = /^(?:(\d+) +)?(\d+)\/([1-9]\d*)/.exec(plain) ?? [];
  if (below) return Number(whole) + Number(above) / Number(below);
  return Number(/^\d*[.,]?\d+/.exec(plain)?.[0].replace(',', '.') ?? 1);
}

export interface Supply {
  readonly left: number;
  readonly isLow: boolean;
  /** The first due time that it will not cover, if that is near. */
  readonly runsOut?: number;
}

const rounded = (amount: number): number => Math.round(amount * 1_000) / 1_000;

/** The doses to come within the notice, and at least the next, however far off. */
function* comingDoses(timetable: Timetable): Generator<{ at: number; dose?: string }> {
  const { rule, now, log } = timetable;
  const next = timetable.next();
  if (!next) return;
  yield next;
  if (isFixed(rule)) {
    for (const due of timetable.dueTimes(next.at + 1, now + NOTICE_MS)) {
      if (!log.forDueTime(due.wall).length) yield due;
    }
    return;
  }
  for (let at = Math.max(now, next.at); (at = intervalAfter(rule, at)) < now + NOTICE_MS;) {
    yield { ...next, at };
  }
}

/** What was counted, less what has been given since. So no entry has to change the schedule. */
export function supplyOf(timetable: Timetable): Supply | undefined {
  const { supply, counted, byAmount } = timetable.schedule.fields;
  if (supply === undefined) return undefined;
  const takes = (dose?: string): number => (byAmount ? quantityIn(dose) : 1);
  let left = supply;
  const since = counted ? Date.parse(counted) : timetable.schedule.created;
  for (const entry of timetable.log.since(since, timetable.now)) {
    if (isGiven(entry)) left = Math.max(0, rounded(left - takes(entry.fields.amount)));
    if (!left) break;
  }
  if (timetable.isOnOffer()) return { left, isLow: left <= FEW_DOSES * takes(timetable.dose) };
  let rest = left;
  for (const { at, dose } of comingDoses(timetable)) {
    rest = rounded(rest - takes(dose));
    if (rest < 0) return { left, isLow: true, runsOut: at };
  }
  return { left, isLow: false };
}
