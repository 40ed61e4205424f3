// These read the stored records, rows and bytes, and use nothing that moves files.
import assert from 'node:assert/strict';
import { hashOf } from '../../support/files';
import type { Device } from '../device';
import type { Server } from '../server';
import { hasContent, type Records } from './integrity';

const hashesOf = ({ fields }) => [fields.thumbnail, fields.hash].filter(Boolean);
const attachmentsIn = (records: Records) => [...records.values()].filter((one) => one.fields.hash);

/** What the records say that the server has, it has, and nothing else. Returns how many files. */
export async function serverHasItsFiles({ backend }: Server, space: string, records: Records) {
  const rows = await backend.query((db) =>
    db.selectFrom('files').selectAll().where('space', '=', space).execute()
  );
  for (const { hash, object } of rows) {
    assert.equal(hashOf(backend.services.files.objects.get(object) ?? noBytes(hash)), hash);
    assert(
      attachmentsIn(records).flatMap(hashesOf).includes(hash),
      `The server keeps ${hash}, which nothing names.`
    );
  }
  for (const record of attachmentsIn(records)) {
    const present = hashesOf(record).filter((hash) => rows.some((row) => row.hash === hash));
    assert.deepEqual(
      record.uploaded ?? [],
      present,
      `${record.id} is wrong about what the server has.`
    );
  }
  return rows.length;
}

const noBytes = (hash: string) => assert.fail(`The server has lost the bytes of ${hash}.`);

/** The hashes of the whole files on a device's disk, for one space. */
export async function filesOnDisk(device: Device, space: string) {
  const { files, pieces } = device.tab(0).fileDatabase;
  const [rows, all] = await Promise.all([files.toArray(), pieces.toArray()]);
  const own = rows.filter((row) => row.space === space);
  for (const { blob, hash } of own) {
    const bytes = all
      .filter((piece) => piece.blob === blob)
      .map((piece) => Buffer.from(piece.bytes));
    assert.equal(hashOf(Buffer.concat(bytes)), hash, `A device holds other bytes for ${hash}.`);
  }
  return own;
}

/** @param maySend is false for a viewer, whose files stay on the device. */
export function noFileLost(
  records: Records,
  device: Device,
  space: string,
  held,
  { outbox, missing },
  maySend: boolean
) {
  const isHeld = (hash: string) => held.some((file) => file.hash === hash);
  const aside = [
    ...outbox.flatMap(({ ops }) => ops),
    ...missing.map(({ record }) => record)
  ].filter(({ fields }) => fields?.hash);
  for (const [id, where] of device.attached) {
    const record = records.get(id) ?? aside.find((one) => one.id === id);
    if (where !== space || !record || !hasContent(record)) continue;
    for (const hash of hashesOf(record))
      assert(record.uploaded?.includes(hash) || isHeld(hash), `The file of ${id} was lost.`);
  }
  for (const record of attachmentsIn(records)) {
    const { id, fields, uploaded = [] } = record;
    for (const hash of hashesOf(record).filter(isHeld))
      assert(!maySend || uploaded.includes(hash), `A device has not sent the file of ${id}.`);
    if (uploaded.includes(fields.thumbnail))
      assert(isHeld(fields.thumbnail), `A device lacks the thumbnail of ${id}.`);
  }
  const named = [...attachmentsIn(records), ...aside].flatMap(hashesOf);
  for (const { hash, state } of held)
    assert(
      named.includes(hash) || state === 'saving',
      `A device keeps ${hash}, which nothing names.`
    );
}
