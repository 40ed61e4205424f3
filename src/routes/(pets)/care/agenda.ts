import { byTime } from '$lib/collections/pets/care/doses';
import { agendaOf } from '$lib/collections/pets/care/repeats';
import { running } from '$lib/collections/pets/care/running';
import { supplyOf, type Supply } from '$lib/collections/pets/care/supply';
import { compareText } from '$lib/model/order';
import { deviceZone } from '$lib/model/zones';
import type { OpenSpace } from '$lib/ui/open-spaces';
import { careTitle, extraDose, type Care, type DoseRow } from './rows';

export interface Agenda {
  readonly rows: readonly DoseRow[];
  /** What may be given as needed. */
  readonly offers: readonly DoseRow[];
  readonly shortages: readonly (Care & { supply: Supply })[];
  /** Whether there is nothing in any of them. */
  readonly isEmpty: boolean;
}

export const careIn = (spaces: readonly OpenSpace[], now: number): Care[] =>
  spaces
    .flatMap((space) => running(space.reader, now).map((one) => ({ ...one, space })))
    .sort((a, b) => compareText(careTitle(a), careTitle(b)));

/** @param looksFarBack finds a dose that was given twice however long ago. */
export function agendaFor(all: readonly Care[], looksFarBack = false): Agenda {
  const zone = deviceZone();
  const rows = all.flatMap((care) => {
    const entries = looksFarBack ? care.timetable.log.all() : undefined;
    return agendaOf(care.timetable, zone, entries).map((dose) => ({ ...care, ...dose }));
  });
  const offers = all.filter(({ timetable }) => timetable.isOnOffer()).map(extraDose);
  const shortages = all.flatMap((care) => {
    const supply = supplyOf(care.timetable);
    return supply?.isLow ? { ...care, supply } : [];
  });
  const isEmpty = !rows.length && !offers.length && !shortages.length;
  return { rows: rows.sort(byTime), offers, shortages, isEmpty };
}
