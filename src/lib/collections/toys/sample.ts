import type { Sample } from '../sample';
import { kid, toy } from './kinds';

export const sample: Sample = (add) => {
  const milo = add(kid, { name: 'Milo', stage: 'toddler' });
  const ada = add(kid, { name: 'Ada', stage: 'school' });
  const give = (owner: string, name: string, stage: string, ...categories: string[]): string =>
    add(toy, { name, kid: owner, stage, categories });
  give(milo, 'Wooden rattle', 'baby', 'sensory', 'music');
  give(milo, 'Stacking cups', 'toddler', 'building');
  give(milo, 'Push-along duck', 'toddler', 'outdoor', 'pretend');
  give(milo, 'Balance bike', 'preschool', 'outdoor');
  give(ada, 'Finger paints', 'preschool', 'art');
  give(ada, 'Marble run', 'school', 'building', 'games');
};
