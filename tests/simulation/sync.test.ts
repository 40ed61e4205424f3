import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histories } from './history';
import { emptyAccounts } from './server';
import { simulate } from './simulate';

const numRuns = Number(process.env.HISTORIES ?? 200);
const seed = Number(process.env.SEED ?? 1);

const accounts = await emptyAccounts();

test(`${numRuns} histories from seed ${seed} keep the promises`, { timeout: 0 }, async () => {
  const totals: Record<string, number> = {};
  const property = fc.asyncProperty(histories, async (history) => {
    const { tallies } = await simulate(accounts, history);
    for (const [what, count] of tallies.flatMap(Object.entries)) {
      totals[what] = (totals[what] ?? 0) + count;
    }
    // The test runner's own messages need a turn of the event loop now and then.
    await new Promise((resolve) => setImmediate(resolve));
  });
  await fc.assert(property, { numRuns, seed });

  if (process.env.HISTORIES) console.table(totals);
  // Histories in which nothing interesting happens would pass too.
  expect(Object.keys(totals).filter((what) => !totals[what])).toEqual([]);
});

test('a history plays out the same way every time', async () => {
  for (const history of fc.sample(histories, { numRuns: 3, seed })) {
    expect(await simulate(accounts, history)).toEqual(await simulate(accounts, history));
  }
});
