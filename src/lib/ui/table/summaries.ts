// What a table's footer says about a column.
import { eachInSlices } from '$lib/device/slices';
import { valueField } from '$lib/model/definitions/totals';
import type { Field } from '$lib/model/fields';
import { groupsOf } from '$lib/model/groups';
import { writeNumber } from '$lib/model/numerals';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { formatDuration } from '$lib/model/fields/duration';
import { isYear } from '$lib/transfer/table/cells';
import { perValue } from '../list/per-value';
import { numberInWords } from '../record/display';
import { operatorsFor } from '../views/conditions';

export const SUMMARIES = { none: '', count: 'Count', sum: 'Sum', average: 'Average' };

export type Summary = keyof typeof SUMMARIES;

/** Those that suit a column. It starts with the first. */
export function summariesFor(declared: Field | undefined, isFirst: boolean): Summary[] {
  const field = declared && valueField(declared);
  if (!field) return ['none'];
  if (isFirst) return ['count', 'none'];
  if (field.type === 'rating') return ['average', 'count', 'sum', 'none'];
  // Weights in kilograms and in pounds do not add up.
  const addsUp = field.type === 'duration' || (field.type === 'number' && !field.unitFrom);
  if (!addsUp) return ['none', 'count'];
  return isYear(field) ? ['none', 'count', 'average', 'sum'] : ['sum', 'average', 'count', 'none'];
}

/**
 * To as many decimals as give `scale` that many digits, and at least `least`. For a sum, this undoes
 * what binary fractions add: 0.1 + 0.2 - 0.3 is 0.
 */
function rounded(value: number, digits: number, scale: number, least: number): number {
  const decimals = digits - 1 - Math.floor(Math.log10(Math.abs(scale)));
  return Number(value.toFixed(Math.min(Math.max(decimals, least), 20))) || 0;
}

/**
 * Empty cells count for nothing, and what is not a number is left out of a sum or an average.
 * @param signal ends the work early, when its result is no longer wanted.
 */
export async function summarise(
  reader: Reader,
  records: readonly StoredRecord[],
  [name, declared]: [string, Field],
  summary: Summary,
  signal?: AbortSignal
): Promise<string> {
  const field = valueField(declared);
  const isFilled = operatorsFor(declared).filled?.test('', { reader, field, today: '' });
  const numberOf = perValue(reader, [name, declared], summary, (reading) => {
    if (summary === 'count') return isFilled?.(reading) ? 1 : null;
    return typeof reading.value === 'number' ? reading.value : null;
  });
  let [count, sum, largest] = [0, 0, 0];
  await eachInSlices(groupsOf(records, 1_000), (some) => {
    for (const value of signal?.aborted ? [] : some.map(numberOf)) {
      if (value === null) continue;
      [count, sum] = [count + 1, sum + value];
      largest = Math.max(largest, Math.abs(sum));
    }
  });
  if (summary === 'count') return count.toLocaleString('en');
  if (!count) return '–';
  const total = rounded(sum, 13, largest, 0);
  const value = summary === 'sum' ? total : rounded(total / count, 2, total / count, 2);
  if (field.type === 'duration') return formatDuration(Math.round(value));
  return field.type === 'number' ? numberInWords(field, value) : writeNumber(value);
}
