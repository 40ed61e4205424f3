import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isAttachment } from '$lib/model/files/attachment';
import { bulkIds } from '$lib/transfer/ids';
import { fileOfBytes } from '$lib/transfer/input';
import { importBatches } from '$lib/transfer/plan/batches';
import { planImport } from '$lib/transfer/plan/plan';
import { readFiles } from '$lib/transfer/read';
import { writeArchive } from '$lib/transfer/write/archive';
import { writeZip } from '$lib/transfer/write/zip';
import { fileFields, hashOf, noise, pdf, pictureFields } from '../../support/files';
import { create, id, newPet, times, trash } from '../../support/operations';
import { Space } from '../model/space';

const BYTES = [pdf(), noise(900), noise(90)];
const original = new Space(
  newPet('rex'),
  create('attachment', 'card', fileFields(id('rex'), pdf(), { name: '../CON: a/b?.pdf' })),
  create('attachment', 'twin', fileFields(id('rex'), pdf())),
  trash('twin'),
  create('ownList', 'books', { name: 'Books' }),
  create(`list_${id('books')}`, 'emma', { name: 'Emma' }),
  create(
    'attachment',
    'cover',
    pictureFields(id('emma'), noise(900), noise(90), { caption: 'First edition' })
  )
);
const archive = (hasFiles: boolean) =>
  writeArchive(original.records, new Date(), original.reader.source, hasFiles);
const read = async ({ hash }) => new Blob([BYTES.find((one) => hashOf(one) === hash)]);
const zip = new Uint8Array(
  await (await writeZip(archive(true), original.records.filter(isAttachment), read)).arrayBuffer()
);
const inFolder = (files) => Object.entries(files).map(([name, bytes]) => [`export/${name}`, bytes]);
const summary = ({ records }: Space) =>
  new Set(records.map(({ id, fields, state }) => ({ id, fields, state })));

async function imported(files: [string, Uint8Array][]) {
  const space = new Space();
  const reading = await readFiles(
    space.reader,
    files.map(([path, bytes]) => fileOfBytes(path, bytes))
  );
  const plan = planImport(reading, space.reader, bulkIds(0));
  for (const ops of importBatches(plan.ops)) expect(space.attempt(ops)).toBeUndefined();
  return { space, plan };
}

test.each([
  ['as it is', [['satchel.zip', zip]]],
  ['without its ending', [['download', zip]]],
  ['unpacked', inFolder(unzipSync(zip))],
  [
    'packed again, in a folder and compressed',
    [['again.zip', zipSync(Object.fromEntries(inFolder(unzipSync(zip)).reverse()))]]
  ]
])('an export with files imports whole, %s', async (_, files) => {
  const { space, plan } = await imported(files);
  expect([summary(space), plan.skipped]).toEqual([summary(original), []]);
  const stored = await Promise.all(
    [...plan.files.values()].map(async ({ blob }) =>
      Buffer.from(await (await blob()).arrayBuffer())
    )
  );
  expect(new Set(stored)).toEqual(new Set(BYTES));
});

test('no name in the zip leaves its folder', () => {
  expect(Object.keys(unzipSync(zip))).toContain(
    `files/${hashOf(pdf()).slice(0, 12)} .._CON_ a_b_.pdf`
  );
});

test('a file that is damaged is named, and costs no other', async () => {
  const files = inFolder(unzipSync(zip)).map(([path, bytes]) => [
    path,
    path.endsWith('.png') ? noise(5) : bytes
  ]);
  const { space, plan } = await imported(files);
  expect(space.visible('attachment')).toEqual(['card']);
  expect(plan.skipped.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('changed or damaged'),
    'Its file is not in the export.'
  ]);
});

test('JSON alone has no attachments, and so is of a version that earlier apps read', () => {
  expect([archive(false), archive(true)].map((text) => JSON.parse(text).version)).toEqual([2, 3]);
  expect(archive(false)).not.toContain('attachment');
});

test('large files are saved a few at a time, each with what follows it', () => {
  const ops = times(5, (n) => [
    create('attachment', `f${n}`, fileFields('', pdf(), { size: 20e6 })),
    trash(`f${n}`)
  ]);
  expect([...importBatches(ops.flat())].map(({ length }) => length)).toEqual([4, 4, 2]);
});
