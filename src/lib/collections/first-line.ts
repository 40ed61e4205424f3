import type { Fields } from '$lib/model/record';

const LONGEST = 60;

/** A title for a record that is a text: how it begins. */
export function firstLine({ text }: Fields): string {
  const [line = ''] = String(text ?? '')
    .trimStart()
    .slice(0, 4 * LONGEST)
    .split(/[\r\n]/);
  const letters = [...line.trim()];
  if (letters.length <= LONGEST) return letters.join('');
  return `${letters
    .slice(0, LONGEST)
    .join('')
    .replace(/\s+\S{0,15}$/, '')}…`;
}
