// Operations in few words. Tests name a record "rex", and its id is that name filled up to length.
import type { Operation } from '$lib/model/mutation';
import type { Fields, Value } from '$lib/model/record';

export const id = (name: string) => name.padEnd(8, '-');

export const create = (kind: string, name: string, fields: Fields = {}): Operation => ({
  op: 'create',
  id: id(name),
  kind,
  fields
});

/** A pet whose name is the one that the test knows it by. */
export const newPet = (name: string, fields: Fields = {}) =>
  create('pet', name, { name, ...fields });

export const update = (
  name: string,
  field: string,
  value: Value | null,
  seen: Value | null = null
): Operation => ({ op: 'update', id: id(name), changes: { [field]: { value, seen } } });

const setChange =
  (op: 'add' | 'remove') =>
  (name: string, field: string, ...values: string[]): Operation => ({
    op,
    id: id(name),
    field,
    values
  });

export const add = setChange('add');
export const remove = setChange('remove');

export const trash = (name: string): Operation => ({ op: 'delete', id: id(name) });
export const restore = (name: string): Operation => ({ op: 'restore', id: id(name) });
export const purge = (name: string): Operation => ({ op: 'purge', id: id(name) });
export const publish = (name: string): Operation => ({ op: 'publish', id: id(name) });
export const unpublish = (name: string): Operation => ({ op: 'unpublish', id: id(name) });

export const merge = (name: string, into: string): Operation => ({
  op: 'merge',
  id: id(name),
  into: id(into)
});

export const dismiss = (name: string, field: string, value: Value | null): Operation => ({
  op: 'dismiss',
  id: id(name),
  field,
  value
});

export const newEntry = (name: string, playlist: string, song: string, position = 'a0') =>
  create('entry', name, { playlist: id(playlist), song: id(song), position });

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
