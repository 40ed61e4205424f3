import { readAs } from '$lib/model/definitions/reading';
import { formatValue, isLink } from '$lib/model/fields';
import { isAttachment, isPicture, type Attachment } from '$lib/model/files/attachment';
import { nameOf, type Kind } from '$lib/model/kind';
import type { Reader } from '$lib/model/reader';
import type { StoredRecord } from '$lib/model/record';
import { searchKey } from '$lib/model/text';
import { namesInRows, readingInWords } from '../record/display';

/** Microchip and phone numbers are written with and without separators. */
export const folded = (text: string): string =>
  searchKey(text).replace(/(\d)[ .()*-]+(?=\d)/g, '$1');

/** Two short groups of digits may be a title and a year. More are one number, typed with spaces. */
const isOneNumber = (groups: string): boolean =>
  groups.split(/\D+/).length > 2 || groups.replace(/\D/g, '').length > 8;

/** The words that must all be found. */
export const termsOf = (query: string): string[] =>
  searchKey(query)
    .replace(/\(?(\d+(?:[\s.()*-]+\d+)+)/g, (all, groups: string) =>
      isOneNumber(groups) ? groups.replace(/\D/g, '') : all
    )
    .split(/\s+/)
    .filter(Boolean)
    .map(folded);

/** Of a record that points here, its name and the lists that identify it: a pet's microchips. */
function identifiers(kind: Kind, record: StoredRecord): string[] {
  const sets = Object.entries(kind.fields).filter(([, field]) => field.type === 'textSet');
  return [nameOf(record), ...sets.map(([name, field]) => formatValue(field, record.fields[name]))];
}

/** A camera's name for a picture says nothing, and the name of audio repeats that of its song. */
function fileText(file: Attachment): string {
  const { name, caption = '', type } = file.fields;
  const isLeftOut = !caption && (isPicture(file) || type.startsWith('audio/'));
  return isLeftOut ? '' : [name, caption].map(folded).join('\n');
}

/** All that a record is found by. Its name is the first line. */
export function searchText(reader: Reader, kind: Kind, record: StoredRecord): string {
  if (isAttachment(record)) return fileText(record);
  const lines = [nameOf(record)];
  for (const [name, value] of Object.entries(record.fields)) {
    const field = kind.fields[name];
    if (!field?.type || name === 'name' || field.internal) continue;
    if (['flag', 'rating', 'total'].includes(field.type)) continue;
    // A path repeats words such as "music" on every song, and would match nearly any search.
    if (field.type === 'text' && field.style === 'location') continue;
    const isNamed = isLink(field) || 'choices' in field;
    const { value: read, misfit } = readAs(reader, field, value);
    lines.push(
      misfit ??
        (isNamed ? readingInWords(reader, field, { value: read }) : formatValue(field, read))
    );
  }
  for (const inverse of Object.values(kind.inverses ?? {})) {
    const other = reader.schema.get(inverse.kind).kind;
    for (const one of reader.referring(other, inverse.field, record.id)) {
      lines.push(...identifiers(other, one));
    }
  }
  for (const rows of Object.values(kind.rows ?? {}))
    lines.push(...namesInRows(reader, rows, record));
  return lines.map(folded).join('\n');
}
