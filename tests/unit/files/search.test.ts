import { expect, test } from 'vitest';
import { attachment } from '$lib/model/files/attachment';
import { Listing } from '$lib/ui/list/listing';
import { fileFields, noise, pdf, pictureFields } from '../../support/files';
import { create, id, newPet, restore, trash } from '../../support/operations';
import { Space } from '../model/space';

const file = (key: string, more: object, host = 'rex') =>
  create('attachment', key, fileFields(id(host), pdf(key), more));
const photo = (key: string, more: object) =>
  create('attachment', key, pictureFields(id('rex'), noise(9, key), noise(3, key), more));
const found = (listing: Listing, query: string) =>
  listing.search(query).all.map(({ fields }) => fields.name);

test('a file is found by its name and caption, and audio or a picture only if it has a caption', () => {
  const { reader } = new Space(
    newPet('rex', { name: 'Rex' }),
    file('card', { name: 'vaccination.pdf' }),
    file('song', { name: 'vaccination.mp3', type: 'audio/mpeg' }),
    photo('plain', { name: 'vaccination.jpg' }),
    photo('captioned', { name: 'a.jpg', caption: 'After the vaccination' })
  );
  const listing = new Listing(reader, attachment);
  expect(found(listing, 'vaccination')).toEqual(['a.jpg', 'vaccination.pdf']);
  expect(found(listing, 'rex')).toEqual([]);
});

test('a file leaves the results and comes back with its record', () => {
  const space = new Space(newPet('rex'), file('card', { name: 'vaccination.pdf' }));
  const listing = new Listing(space.reader, attachment);
  const foundAfter = (...ops) => {
    space.apply(...ops);
    listing.outdate(new Set([id('rex')]));
    return found(listing, 'vaccination').length;
  };
  expect([foundAfter(), foundAfter(trash('rex')), foundAfter(restore('rex'))]).toEqual([1, 0, 1]);
});
