import type { Day } from './calendar';

/** What a clock on the wall shows, as `YYYY-MM-DDTHH:MM`. It sorts as text. */
export type WallTime = string;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockIn(timeZone: string): Intl.DateTimeFormat | undefined {
  const key = timeZone.toLowerCase();
  try {
    const clock =
      clocks.get(key) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    clocks.set(key, clock);
    return clock;
  } catch {
    return undefined;
  }
}

/** By its name, such as Europe/London. Only some engines take a bare offset for a zone. */
export const isZone = (name: string): boolean => /^[a-z]/i.test(name) && !!clockIn(name);

export function deviceZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && isZone(timeZone) ? timeZone : 'UTC';
}

/** "+05:30". A zone that is newer than this engine reads as UTC. */
function offsetText(instant: number, zone: string): string {
  const text = clockIn(zone)?.format(instant).replace('−', '-');
  return /GMT([+-]\d\d:\d\d)/.exec(text ?? '')?.[1] ?? '+00:00';
}

const offsetAt = (instant: number, zone: string): number =>
  -Date.parse(`1970-01-01T00:00${offsetText(instant, zone)}`);

const secondsAt = (instant: number, zone: string): string =>
  new Date(instant + offsetAt(instant, zone)).toISOString().slice(0, 19);

export const wallTimeAt = (instant: number, zone: string): WallTime =>
  secondsAt(instant, zone).slice(0, 16);

export const dayAt = (instant: number, zone: string): Day => secondsAt(instant, zone).slice(0, 10);

/** "2024-03-31T14:30:00+01:00", which people can read and `Date.parse` cannot mistake. */
export const timestampAt = (instant: number, zone: string): string =>
  secondsAt(instant, zone) + offsetText(instant, zone);

/**
 * When the zone's clocks show that time. One that a clock change repeats is its first coming, and
 * one that it skips comes as much later as the clocks jumped: 02:30 becomes 03:30.
 */
export function instantOf(wall: WallTime, zone: string): number {
  const asUtc = Date.parse(`${wall}Z`);
  const [before, after] = [offsetAt(asUtc - DAY_MS, zone), offsetAt(asUtc + DAY_MS, zone)];
  const fits = (offset: number): boolean => offsetAt(asUtc - offset, zone) === offset;
  return asUtc - (before === after || fits(before) || !fits(after) ? before : after);
}

export const startOfDay = (day: Day, zone: string): number => instantOf(`${day}T00:00`, zone);
