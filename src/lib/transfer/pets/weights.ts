import { wordsIn, type Column } from '../table/column';
import { amountOf } from '../table/numbers';

type Unit = 'kg' | 'lb';

const unitCalled = (word: string): Unit | undefined =>
  /^(kgs?|kilos?|kilogram(me)?s?)$/.test(word)
    ? 'kg'
    : /^(lbs?|pounds?)$/.test(word)
      ? 'lb'
      : undefined;

/** The unit beside the number or else in the heading. Without a cell, that of any in the column. */
export function weightUnitOf(column: Column, cell?: string): Unit | undefined {
  const cells = cell === undefined ? [...column.counts.keys()] : [cell];
  const beside = cells.map((text) => amountOf(text)?.unit).find(Boolean);
  const inHeading = wordsIn(column.heading).map(unitCalled).find(Boolean);
  return beside && (cell !== undefined || !inHeading) ? unitCalled(beside) : inHeading;
}
