import { addDays } from '$lib/model/calendar';
import type { Sample } from '../sample';
import { bandingEntry, report, species } from './kinds';

export const sample: Sample = (add, today) => {
  const [robin, sparrow, catbird, chickadee] = Object.entries({
    AMRO: 'American Robin',
    SOSP: 'Song Sparrow',
    GRCA: 'Gray Catbird',
    BCCH: 'Black-capped Chickadee'
  }).map(([code, name]) => add(species, { code, name }));
  const day = (
    ago: number,
    account: string,
    entries: [string | undefined, number, string][]
  ): void => {
    const id = add(report, { date: addDays(today, -ago), account });
    for (const [bird, count, bander] of entries)
      add(bandingEntry, { report: id, species: bird, count, bander });
  };
  day(2, 'Drizzle until nine, so only four nets were open.', [
    [sparrow, 2, 'Ines'],
    [chickadee, 3, 'Ines']
  ]);
  day(1, 'Clear and still. Ten nets from sunrise until noon, and the hedge was busiest.', [
    [robin, 4, 'Ines'],
    [sparrow, 6, 'Tom'],
    [catbird, 1, 'Tom'],
    [robin, 3, 'Tom']
  ]);
};
