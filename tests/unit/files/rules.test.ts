import { expect, test } from 'vitest';
import { schema as builtIn } from '$lib/collections';
import { copyOf } from '$lib/model/copy';
import { attachmentKindOn } from '$lib/model/files/attachment';
import { attachmentsOf, faceOf } from '$lib/model/files/gallery';
import { checkedType, OPAQUE } from '$lib/model/files/media-type';
import { publicPictures } from '$lib/model/files/public-pictures';
import { sizeInWords } from '$lib/model/files/sizes';
import { fingerprintOf } from '$lib/model/parts';
import { operationsToReach } from '$lib/model/recreate';
import { fileFields, hashOf, heic, noise, pdf, pictureFields, png } from '../../support/files';
import { create, id, merge, newPet, purge, restore, trash, update } from '../../support/operations';
import { Space } from '../model/space';

const card = (host = 'rex', more = {}) =>
  create('attachment', 'card', fileFields(id(host), pdf(), more));
const photo = (name: string, host: string, more = {}, kind = 'attachment') =>
  create(kind, name, pictureFields(id(host), noise(9, name), noise(3, name), more));
const filesOn = (space: Space, host: string) =>
  attachmentsOf(space.reader, space.get(host)).map((one) => one.id);
const list = [
  create('ownList', 'books', { name: 'Books' }),
  create(`list_${id('books')}`, 'emma', { name: 'Emma' })
];

test.each(builtIn.kinds.filter(({ path }) => path))('a $singular takes files', (kind) => {
  const files = builtIn.get(kind.name).incoming.filter(({ name }) => name === 'host');
  expect(files.map(({ from }) => from)).toEqual([attachmentKindOn(kind)]);
});

test('a file goes to the trash and back with its record, and is erased with it or with its list', () => {
  const space = new Space(newPet('rex'), card(), ...list, photo('cover', 'emma'), trash('rex'));
  expect(space.visible('attachment')).toEqual(['cover']);
  expect(space.apply(restore('rex')).visible('attachment')).toEqual(['card', 'cover']);
  space.apply(trash('rex'), purge('rex'), trash('books'), purge('books'));
  expect([space.get('card').state, space.get('cover').state]).toEqual(['purged', 'purged']);
});

test('a merge keeps the files of both, and the first picture is the face', () => {
  const space = new Space(newPet('rex'), newPet('max'), card('max'));
  space.apply(
    photo('late', 'rex', { position: 'a2' }),
    photo('early', 'max', { position: 'a1' }),
    merge('max', 'rex')
  );
  expect(filesOn(space, 'rex')).toEqual(['card', 'early', 'late'].map(id));
  expect(faceOf(space.reader, space.get('rex')).id).toBe(id('early'));
});

test.each([
  ['other bytes', update('card', 'hash', hashOf(noise(1)))],
  ['another size', update('card', 'size', 1)],
  [
    'a hash that is a path',
    create('attachment', 'bad', fileFields(id('rex'), pdf(), { hash: '../satchel.db' }))
  ],
  ['a thumbnail of 2 MB', photo('bad', 'rex', { thumbnailSize: 2_000_000 })],
  ['a file on a file', photo('bad', 'card')],
  ['a file on a definition', photo('bad', 'books')],
  ['a signed file on an anonymous record', photo('bad', 'note')],
  ['an anonymous file with its own name', photo('bad', 'note', {}, 'anonymousAttachment')],
  [
    'an anonymous original',
    photo('bad', 'note', { name: 'Picture', original: true }, 'anonymousAttachment')
  ]
])('%s is refused', (_, op) => {
  const space = new Space(
    newPet('rex'),
    card(),
    ...list,
    create('loveNote', 'note', { text: 'Hi' })
  );
  expect(
    space.attempt([photo('good', 'note', { name: 'Picture' }, 'anonymousAttachment')])
  ).toBeUndefined();
  expect(space.attempt([op])).toMatchObject({ code: 'invalid' });
});

test('a file is changed by whoever may change its record, whoever added it', () => {
  const space = new Space();
  const as = (author: string, role: string, ...ops) => space.attempt(ops, { author, role })?.code;
  as('bob', 'contributor', newPet('rex'), create('loveNote', 'note', { text: 'Hi' }));
  as('bob', 'contributor', photo('secret', 'note', { name: 'Picture' }, 'anonymousAttachment'));
  expect(as('cat', 'contributor', card())).toBe('forbidden');
  expect(as('ada', 'editor', card())).toBeUndefined();
  expect(as('cat', 'contributor', trash('card'))).toBe('forbidden');
  expect(as('ada', 'editor', trash('secret'))).toBe('forbidden');
  expect(
    as('bob', 'contributor', update('card', 'name', 'mine.pdf'), trash('rex'), purge('rex'))
  ).toBeUndefined();
  expect(as('dan', 'admin', trash('note'), purge('note'))).toBeUndefined();
  expect([space.get('card').state, space.get('secret').state]).toEqual(['purged', 'purged']);
});

test('a copy has the files, and a move by an app that knows of none erases nothing', () => {
  const [from, to] = [new Space(newPet('rex')), new Space()];
  const copied = fingerprintOf(from.reader, from.get('rex'));
  from.apply(card());
  expect(from.attempt([{ op: 'purge', id: id('rex'), copied }])).toMatchObject({ code: 'state' });
  let count = 0;
  to.apply(...copyOf(from.reader, from.get('rex'), to.reader, () => id(`copy${count++}`)).ops);
  expect(to.get('copy1').fields).toEqual({ ...from.get('card').fields, host: id('copy0') });
});

test('after a restore, a file on a record of a list is put back after that record', () => {
  const [before, after] = [new Space(...list, photo('cover', 'emma')), new Space()];
  after.apply(...operationsToReach(after.reader, before.records));
  expect(filesOn(after, 'emma')).toEqual([id('cover')]);
});

test('pictures are public only by a choice that each publishing makes anew', () => {
  const space = new Space(create('playlist', 'mix', { name: 'Mix' }), photo('art', 'mix'));
  const { hash, thumbnail } = space.get('art').fields;
  space.reader.source.put({ ...space.get('art'), uploaded: [thumbnail, hash] });
  const shownAfter = (op: string, pictures?: boolean) =>
    publicPictures(space.apply({ op, id: id('mix'), pictures }).reader, space.get('mix')).map(
      (one) => one.hash
    );
  expect(shownAfter('publish')).toEqual([]);
  expect(shownAfter('publish', true)).toEqual([hash]);
  expect(shownAfter('unpublish')).toEqual([]);
  expect(shownAfter('publish')).toEqual([]);
});

test('a choice of pictures neither publishes a record nor outdates its unpublishing', () => {
  const space = new Space(create('playlist', 'mix', { name: 'Mix' }));
  const choose = (pictures: boolean) => space.apply({ op: 'publish', id: id('mix'), pictures });
  for (const pictures of [true, false]) expect(choose(pictures).get('mix').published).toBeFalsy();

  const { updated } = space.apply({ op: 'publish', id: id('mix') }).get('mix');
  expect(choose(true).get('mix').publishedPictures).toBe(true);
  space.resend(updated + 1, { op: 'unpublish', id: id('mix') });
  expect(space.get('mix').published).toBeFalsy();
});

test.each([
  ['a PNG', png(3, 2), 'image/png'],
  ['a HEIC', heic(4_032, 3_024), 'image/heic'],
  ['a gigapixel', png(1, 1).fill(0x10, 17, 18).fill(0x10, 21, 22), OPAQUE],
  ['a PDF', pdf(), 'application/pdf'],
  ['an MP3', Buffer.from('ID3\x04\0\0'), 'audio/mpeg'],
  ['an SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'), OPAQUE],
  ['a web page', Buffer.from('<!doctype html><script>'), OPAQUE],
  ['text in UTF-16', Buffer.from('\ufeffHello', 'utf16le'), OPAQUE],
  ['nothing', Buffer.alloc(0), OPAQUE]
])('the type of %s is told from its bytes, however they are cut short', (_, bytes, type) => {
  expect(checkedType(bytes)).toBe(type);
  for (let end = 0; end < bytes.length; end++)
    expect([type, OPAQUE]).toContain(checkedType(bytes.subarray(0, end)));
});

test('sizes are said in few digits', () => {
  expect([1, 999, 1_450, 999_600, 1e8, 1e10].map(sizeInWords)).toEqual([
    '1 byte',
    '999 bytes',
    '1.5 kB',
    '1 MB',
    '100 MB',
    '10 GB'
  ]);
});
