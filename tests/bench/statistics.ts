export function percentile(values: number[], percent: number) {
  if (!values.length) throw new Error('Nothing was measured.');
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
}

export const median = (values: number[]) => percentile(values, 50);

/** The median of each figure. */
export function mediansOf<T extends Record<string, number>>(results: T[]) {
  const keys = Object.keys(results[0]);
  return Object.fromEntries(keys.map((key) => [key, median(results.map((one) => one[key]))])) as T;
}

/** Measures several times, and returns the median of each figure. */
export async function medians<T extends Record<string, number>>(
  runs: number,
  measure: () => Promise<T>
) {
  const results: T[] = [];
  while (results.length < runs) results.push(await measure());
  return mediansOf(results);
}
