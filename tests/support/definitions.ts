// Lists, fields and choices in few words. A test knows each by a name, as it does any record.
import { listKind, ownKey } from '$lib/model/definitions/keys';
import { fieldEdit } from '$lib/model/definitions/operations';
import { readField } from '$lib/model/definitions/totals';
import type { Reader } from '$lib/model/reader';
import type { Fields } from '$lib/model/record';
import { readingInWords } from '$lib/ui/record/display';
import { create, id } from './operations';

/** Where a record keeps its value of the field. */
export const own = (field: string) => ownKey(id(field));

/** The kind of the list's records. */
export const listed = (list: string) => listKind(id(list));

export const newList = (list: string, name = list) => create('ownList', list, { name });

let positions = 0;
const position = () => `c${String(100 + (positions++ % 900))}`;

export const newField = (field: string, type: string, more: Fields = {}) =>
  create('ownField', field, {
    name: field,
    kind: 'pet',
    type,
    types: [type],
    position: position(),
    ...more
  });

export const newChoice = (choice: string, field: string, name = choice) =>
  create('ownChoice', choice, { name, field: id(field), spellings: [name], position: position() });

export const editField = (reader: Reader, field: string, changes: Fields) =>
  fieldEdit(reader.source.get(id(field)), changes);

/** A record's own values as its page shows them, by label. One that does not fit has a "!". */
export function shown(reader: Reader, recordId: string) {
  const record = reader.source.get(recordId);
  const entries = Object.entries(reader.schema.get(record.kind).kind.fields).flatMap(
    ([name, field]) => {
      const reading = readField(reader, record, [name, field]);
      const words = readingInWords(reader, field, reading);
      return field.own && words ? [[field.label, `${reading.misfit ? '!' : ''}${words}`]] : [];
    }
  );
  return Object.fromEntries(entries);
}
