// These read the declarations and the stored records, and use none of the rules.
import assert from 'node:assert/strict';
import type { StoredRecord } from '$lib/model/record';
import { schema } from '../../support/school';

export type Records = ReadonlyMap<string, StoredRecord>;

export const hasContent = ({ state }: StoredRecord) => state !== 'merged' && state !== 'purged';

export function survivorOf(records: Records, id: string) {
  let record = records.get(id);
  for (let hops = 0; record?.state === 'merged'; hops++) {
    assert(hops < records.size, `${id} forwards in a circle.`);
    record = records.get(record.into ?? '');
  }
  return record;
}

/** The field or list that `own_…` or `list_…` stands for now. */
export const definitionNamed = (records: Records, name: string) =>
  survivorOf(records, /^(?:own|list)_(.*)/.exec(name)?.[1] ?? '');

export function keysAreUnique(records: Records) {
  const taken = new Set<string>();
  const take = (key: string) => {
    assert(!taken.has(key), `Two live records share ${key}.`);
    taken.add(key);
  };
  for (const { kind, state, fields, author, slug, oldSlugs = [] } of records.values()) {
    if (state) continue;
    const { unique, alsoUnique = [], perAuthor, slugged } = schema.get(kind).kind;
    const plain = (name: string) => String(fields[name]).normalize().trim().toUpperCase();
    if (unique) take(`the ${kind} key ${unique.map(plain).join()} ${perAuthor ? author : ''}`);
    for (const name of alsoUnique) take(`the ${kind} ${name} ${plain(name)}`);
    assert.equal(!!slug, !!slugged);
    if (slug) for (const one of [slug, ...oldSlugs]) take(`the ${kind} slug ${one}`);
  }
}

export function nothingDangles(records: Records) {
  for (const record of records.values()) {
    const { id, fields } = record;
    if (!hasContent(record)) {
      assert(survivorOf(records, id), `${id} forwards to nothing.`);
      assert.deepEqual([fields, record.reviews, record.slug], [{}, undefined, undefined]);
      continue;
    }
    const { kind } = schema.get(record.kind);
    assert.equal(kind.check?.(fields), undefined);
    for (const [name, field] of Object.entries(kind.fields)) {
      assert(!field.required || name in fields, `${id} lacks its ${name}.`);
      if (!('to' in field)) continue;
      for (const other of [fields[name] ?? []].flat()) {
        const target = records.get(String(other));
        assert(target && hasContent(target), `The ${name} of ${id} dangles: ${other}.`);
        if (field.to) assert.equal(target.kind, field.to);
        else assert.equal(kind.anonymous, schema.get(target.kind).kind.anonymous);
      }
    }
  }
}
