import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histories } from './history';
import { emptyAccounts } from './server';
import { simulate } from './simulate';

// One seed is one history, so any range of seeds can be played, on any number of cores.
const first = Number(process.env.SEED ?? 1);
const last = first + Number(process.env.HISTORIES ?? 200) - 1;

const accounts = await emptyAccounts();

test(`the histories of seeds ${first} to ${last} keep the promises`, { timeout: 0 }, async () => {
  const totals: Record<string, number> = {};
  const property = fc.asyncProperty(histories, async (history) => {
    // The test runner's own messages need a turn of the event loop now and then.
    await new Promise((resolve) => setImmediate(resolve));
    const { tallies } = await simulate(accounts, history);
    for (const [what, count] of tallies.flatMap(Object.entries)) {
      totals[what] = (totals[what] ?? 0) + count;
    }
  });
  const endOnFailure = process.env.SHRINK === 'no';
  for (let seed = first; seed <= last; seed++) {
    await fc.assert(property, { seed, numRuns: 1, endOnFailure });
    if (seed % 500 === 0) console.log(`Played up to seed ${seed}.`);
  }

  if (process.env.HISTORIES) console.table(totals);
  // Histories in which nothing interesting happens would pass too.
  else expect(Object.keys(totals).filter((what) => !totals[what])).toEqual([]);
});

test('a history plays out the same way every time', async () => {
  for (const history of fc.sample(histories, { numRuns: 3, seed: first })) {
    expect(await simulate(accounts, history)).toEqual(await simulate(accounts, history));
  }
});
