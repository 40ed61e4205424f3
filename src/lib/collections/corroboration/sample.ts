import type { Sample } from '../sample';
import { claim, subject } from './kinds';

export const sample: Sample = (add) => {
  const lettings = add(subject, { name: 'Example Lettings' });
  const crossing = add(subject, { name: 'The crossing on Station Road' });
  add(claim, {
    subject: lettings,
    text: 'They kept my deposit for damage that was there when I moved in.\nI have dated photographs.',
    location: 'Harbour Street',
    sharesContact: true,
    contact: 'tenant@example.com',
    terms: true
  });
  add(claim, {
    subject: crossing,
    text: 'The lights showed green for cars and for people at once.',
    location: 'Outside the bakery',
    terms: true
  });
};
