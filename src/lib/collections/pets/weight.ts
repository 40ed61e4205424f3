import type { Day } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { WeighIn } from './kinds';

const KG_PER_LB = 0.45359237;

export interface WeightSeries {
  /** That of the latest weigh-in. Earlier ones are converted to it. */
  readonly unit: string;
  /** Oldest first. */
  readonly points: readonly { record: WeighIn; day: Day; weight: number }[];
}

export function weightSeries(weighIns: readonly WeighIn[]): WeightSeries {
  const ordered = weighIns.toSorted(
    (a, b) =>
      compareText(a.fields.date, b.fields.date) || a.created - b.created || compareText(a.id, b.id)
  );
  const unit = ordered.at(-1)?.fields.unit ?? 'kg';
  const points = ordered.map((record) => {
    const { weight, date, unit: given } = record.fields;
    const factor = given === unit ? 1 : unit === 'kg' ? KG_PER_LB : 1 / KG_PER_LB;
    return { record, day: date, weight: weight * factor };
  });
  return { unit, points };
}

/** To the gram for a hamster, and to ten grams for anything from a kilo up. */
export function formatWeight(weight: number, unit: string): string {
  const maximumFractionDigits = Math.abs(weight) < 1 ? 3 : 2;
  return `${weight.toLocaleString(undefined, { maximumFractionDigits })} ${unit}`;
}
