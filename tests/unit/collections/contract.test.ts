// What every declared kind must do, with a real server and real devices.
import { describe, expect, test } from 'vitest';
import { schema } from '$lib/collections';
import { isLink } from '$lib/model/fields';
import { sameValue } from '$lib/model/record';
import { editOperations } from '$lib/model/recreate';
import { tableKinds } from '$lib/transfer/table/targets';
import { writeArchive } from '$lib/transfer/write/archive';
import { writeCsv } from '$lib/transfer/write/csv';
import { writeXlsx } from '$lib/transfer/write/xlsx';
import { group } from '../../support/group';
import { twoDevices } from '../device/tab';
import { Library } from '../transfer/library';
import { exampleEdit, exampleOf } from './examples';

/** The server's verdict on each mutation, sent past every check that a device makes. */
async function verdicts({ backend, space }, member, ...all) {
  const mutations = all.map((ops) => ({ id: crypto.randomUUID(), ops }));
  const reply = await backend.transport(member).push({ space, seen: null, mutations });
  return reply.verdicts.map(({ status, refusal }) => refusal ?? status);
}

describe.each(schema.kinds.map((kind) => [kind.plural, kind] as const))('%s', (_, kind) => {
  const { ops, own, id, fields } = exampleOf(kind);
  const edit = exampleEdit(kind);
  const edits = edit ? editOperations(kind, id, fields, edit.wanted) : [];

  test('are created, edited, deleted and restored on one device, and so on another', async () => {
    const { phone, laptop, onServer } = await twoDevices(ops);
    const shown = () => laptop.replica.reader.get(kind, id);
    const onPhone = async (...more) => {
      await phone.save(...more);
      for (const tab of [phone, laptop]) await tab.sync();
    };
    expect(shown()?.fields).toEqual(fields);
    expect(laptop.replica.reader.titleOf(shown())).not.toBe('A record');

    await onPhone(...edits, { op: 'delete', id });
    expect(shown()).toBeUndefined();
    await onPhone({ op: 'restore', id });
    expect(shown()?.fields).toEqual(edit?.wanted ?? fields);
    expect(await onServer()).toContainEqual(JSON.parse(JSON.stringify(shown())));
  });

  test('are checked by the server, and changed only by those who may', async () => {
    const scene = await group('contributor');
    const { ada, bob, cat, setRole } = scene;
    const having = (changed) =>
      ops.map((op) => (op === own ? { ...op, fields: { ...fields, ...changed } } : op));
    const faults = Object.entries(kind.fields).flatMap(([name, field]) => [
      { name, ops: having({ [name]: field.type === 'number' || isLink(field) ? 'x' : -1.5 }) },
      ...(field.required ? [{ name, ops: having({ [name]: undefined }) }] : [])
    ]);
    expect(await verdicts(scene, ada, ...faults.map((one) => one.ops), ops)).toMatchObject([
      ...faults.map(({ name }) => ({ code: 'invalid', id, field: name })),
      'accepted'
    ]);

    const attempts = [...(edit ? [edits] : []), [{ op: 'delete', id }]];
    const all = (verdict) => attempts.map(() => verdict);
    await expect(verdicts(scene, cat, ...attempts)).rejects.toThrow();
    expect(await verdicts(scene, bob, ...attempts)).toMatchObject(all({ code: 'forbidden' }));
    await setRole(bob, 'admin');
    const asAdmin = all(kind.authorOnly ? { code: 'forbidden' } : 'accepted');
    expect(await verdicts(scene, bob, ...attempts)).toMatchObject(
      kind.anonymous ? asAdmin.with(-1, 'accepted') : asAdmin
    );

    const { records } = await scene.backend
      .transport(bob)
      .pull({ space: scene.space, seen: null, after: { seq: 0 } });
    expect(records.find((one) => one.id === id).author).toBe(
      kind.anonymous ? undefined : ada.account.id
    );
  });

  test('come back from an export', async () => {
    const [library, other] = [new Library(), new Library()];
    library.apply(ops);
    const json = writeArchive(library.space.changes.all(), new Date(0));
    expect(await other.import('a.json', json)).toMatchObject({ skipped: [], warnings: [] });
    expect(other.state()).toEqual(library.state());
    expect((await other.import('a.json', json)).ops).toEqual([]);
  });

  test.runIf(tableKinds(schema).includes(kind))('come back from CSV', async () => {
    const library = new Library();
    library.apply(ops);
    const csv = () => writeCsv(library.reader, kind, library.all(kind.name));
    const [before, options] = [csv(), { kind: kind.name, libraryOnly: true }];
    expect((await library.import('a.csv', before, options)).ops).toEqual([]);

    library.apply([
      { op: 'delete', id },
      { op: 'purge', id }
    ]);
    const { added, skipped, warnings } = await library.import('a.csv', before, options);
    expect([...skipped, ...warnings]).toEqual([]);
    const back = added.find((one) => one.kind === kind.name);
    const differing = Object.keys(kind.fields).filter(
      (name) => !kind.fields[name].internal && !sameValue(back.fields[name], fields[name])
    );
    expect(differing).toEqual([]);
    expect(csv()).toBe(before);
  });

  test.runIf(tableKinds(schema).includes(kind))('come back from xlsx', async () => {
    const library = new Library();
    library.apply(ops);
    const csv = () => writeCsv(library.reader, kind, library.all(kind.name));
    const before = csv();
    const bytes = new Uint8Array(await writeXlsx(library.reader, kind, library.all(kind.name)));
    library.apply([
      { op: 'delete', id },
      { op: 'purge', id }
    ]);
    const options = { kind: kind.name, libraryOnly: true };
    const { skipped, warnings } = await library.import('a.xlsx', bytes, options);
    expect([...skipped, ...warnings]).toEqual([]);
    expect(csv()).toBe(before);
  });
});
