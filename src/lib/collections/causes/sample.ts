import type { Sample } from '../sample';
import { cause, causeCategory } from './kinds';

export const sample: Sample = (add) => {
  const nature = add(causeCategory, { name: 'Nature' });
  const learning = add(causeCategory, { name: 'Learning' });
  const start = (name: string, category: string, goal: number, description: string): string =>
    add(cause, { name, category, goal, description });
  start('Trees for Mill Lane', nature, 2_400, 'Twelve limes, to shade the walk to school.');
  start('Clear the pond', nature, 600, 'Waders, a skip and one weekend of many hands.');
  start('Library evenings', learning, 5_000, 'Keep the reading room open until nine all winter.');
};
