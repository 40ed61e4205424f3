import { LETTERS, type Grade } from './kinds';

/** Points, or a letter where there are only letters. */
export type Average = number | string | undefined;

export const hasPoints = (grade: Grade | undefined): boolean =>
  typeof grade?.fields.score === 'number';

/** Most schools go from D straight to F, so an E counts as a step only where one was given. */
function middleLetter(letters: readonly string[]): string | undefined {
  const usesE = letters.some((one) => one.startsWith('E'));
  const scale = LETTERS.filter((one) => usesE || !one.startsWith('E'));
  const sum = letters.reduce((total, one) => total + scale.indexOf(one), 0);
  return scale[Math.ceil(sum / letters.length - 0.5)];
}

/**
 * Points over their weights. Blanks and absences count on neither side, but a zero does. Letters are
 * never turned into points, since each school has its own scale for that.
 */
export function averageOf(cells: readonly (readonly [Grade | undefined, number])[]): Average {
  let [points, possible] = [0, 0];
  const letters: string[] = [];
  for (const [cell, weight] of cells) {
    const score = cell?.fields.score;
    if (typeof score === 'number' && weight)
      [points, possible] = [points + score, possible + weight];
    else if (typeof score === 'string' && LETTERS.includes(score)) letters.push(score);
  }
  return possible ? points / possible : middleLetter(letters);
}

export const rounded = (average: number): number => Math.round(average * 100) / 100;

export function averageInWords(average: Average, inPercent = false): string {
  if (typeof average !== 'number') return average ?? '–';
  return `${rounded(average).toLocaleString()}${inPercent ? '%' : ''}`;
}
