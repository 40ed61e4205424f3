import { json } from '@sveltejs/kit';
import type { RecordId } from '$lib/model/record';
import { boundedBody } from '../http/guards';
import type { Call } from './call';
import { changesPage } from './changes';
import { ApiError } from './errors';
import { listPage } from './list';
import { change, creation, parseBody } from './operations';
import { kindAt, recordAt } from './resources';
import { save } from './save';
import { SpaceView } from './space-view';
import { itemOf, type Item } from './values';

/** What a path names: a kind, one of its records, and one of that record's files. */
export interface Address {
  readonly path: string;
  readonly id: RecordId;
  readonly file: RecordId;
}

const itemAt = (call: Call, path: string, id: RecordId): Promise<Item> =>
  SpaceView.open(call, (view) =>
    view.read((reader) => itemOf(reader, recordAt(reader, kindAt(reader, path), id), call.byId))
  );

export async function listRecords(call: Call, { path }: Address): Promise<Response> {
  const page = await SpaceView.open<object>(call, async (view) => {
    const kind = await view.read((reader) => kindAt(reader, path));
    return (call.query.has('since') ? changesPage : listPage)(call, view, kind);
  });
  return json(page);
}

export async function getRecord(call: Call, { path, id }: Address): Promise<Response> {
  return json(await itemAt(call, path, id));
}

export async function createRecord(call: Call, { path }: Address): Promise<Response> {
  const bytes = await boundedBody(call.request);
  const body = parseBody(bytes);
  const id = await save(call, path, bytes, (reader, kind, id) =>
    creation(call, reader, kind, id, body)
  );
  const item = await itemAt(call, path, id);
  // A name that must be unique leads to the record that has it.
  return json(item, { status: item.id === id ? 201 : 200 });
}

export async function changeRecord(call: Call, address: Address): Promise<Response> {
  const bytes = await boundedBody(call.request);
  const body = parseBody(bytes);
  await save(call, address.path, bytes, (reader, kind) =>
    change(call, reader, recordAt(reader, kind, address.id), body)
  );
  return getRecord(call, address);
}

export async function deleteRecord(call: Call, { path, id }: Address): Promise<Response> {
  await save(call, path, '', (reader, kind) => {
    const record = recordAt(reader, kind, id);
    if (record.id === id) return [{ op: 'delete', id }];
    throw new ApiError(
      409,
      `This ${kind.singular} was merged into ${record.id}. Delete it by that id.`
    );
  });
  return new Response(null, { status: 204 });
}
