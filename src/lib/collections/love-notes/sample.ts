import type { Sample } from '../sample';
import { loveNote } from './kinds';

export const sample: Sample = (add) => {
  for (const text of [
    'Whoever keeps refilling the biscuit tin: you are seen, and you are loved.',
    'Your laugh carries down the whole corridor. Please never fix that.',
    'Thank you for waiting with me for the last bus.'
  ]) {
    add(loveNote, { text });
  }
};
