// Doses that were given more than once.
import { groupBy } from '$lib/model/groups';
import { DAY_MS, HOUR_MS } from '$lib/model/zones';
import { isUnexplained } from '../health';
import { byTime, doseOf, dosesToday, type Dose } from './doses';
import { isGiven, timeOf } from './log';
import type { CareEntry } from './records';
import { intervalAfter } from './recurrence';
import type { Timetable } from './timetable';

/** How far back the day's list looks. A pet's page looks through all of its history. */
const RECENT_MS = 60 * DAY_MS;

/** For what is given as needed, those that each came sooner after the last than the gap allows. */
function tooClose({ rule }: Timetable, given: readonly CareEntry[]): CareEntry[][] {
  const runs: CareEntry[][] = [];
  for (const entry of rule.repeat === 'needed' && rule.every ? given : []) {
    const last = runs.at(-1)?.at(-1);
    if (last && timeOf(entry) < intervalAfter(rule, timeOf(last))) runs.at(-1)?.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

/** Each group of entries that were given for one due time, or within the least gap. */
function repeatsIn(timetable: Timetable, entries: readonly CareEntry[]): CareEntry[][] {
  const byDueTime = groupBy(entries.filter(isGiven), ({ fields }) => fields.due ?? '');
  const undated = byDueTime.get('') ?? [];
  byDueTime.delete('');
  return [...byDueTime.values(), ...tooClose(timetable, undated)].filter(isUnexplained);
}

/**
 * The day's doses, with every repeat that waits for an answer as one dose among them.
 * @param entries are those to look for repeats in, if not just the recent ones.
 */
export function agendaOf(
  timetable: Timetable,
  zone: string,
  entries = [...timetable.log.since(timetable.now - RECENT_MS, timetable.now)]
): Dose[] {
  const repeats = repeatsIn(timetable, entries).map((group) => {
    const dose = doseOf(timetable, group.at(-1) as CareEntry);
    return dose.due ? dose : { ...dose, entries: group };
  });
  const repeated = new Set(repeats.flatMap((dose) => dose.entries));
  const others = dosesToday(timetable, zone).filter((dose) =>
    dose.entries.every((entry) => !repeated.has(entry))
  );
  return [...repeats, ...others].sort(byTime);
}

/** A dose this shortly before a due time, as after a change of the times, is pointed out with it. */
const LATELY_MS = 4 * HOUR_MS;

export const givenLately = ({ log, now }: Timetable, due: number): CareEntry | undefined =>
  [...log.since(due - LATELY_MS, now)].findLast(isGiven);

/** Where a rule goes by the last dose, the instant before which the next would come too soon. */
export function notBefore({ rule, log, now }: Timetable): number | undefined {
  const hasGap = (rule.repeat === 'needed' || rule.repeat === 'after') && rule.every;
  const last = hasGap ? log.latest(now, isGiven) : undefined;
  const earliest = last && intervalAfter(rule, timeOf(last));
  return earliest && earliest > now ? earliest : undefined;
}
