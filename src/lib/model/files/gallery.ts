import type { Kind } from '../kind';
import { inOrder } from '../order';
import type { Reader } from '../reader';
import type { StoredRecord } from '../record';
import { attachmentKindOn, isPicture, type Attachment } from './attachment';

/** A record's files, in their order. */
export function attachmentsOf(reader: Reader, host: StoredRecord): Attachment[] {
  const kind = attachmentKindOn(reader.schema.get(host.kind).kind);
  return inOrder(reader.referring(kind, 'host', host.id));
}

export const picturesOf = (reader: Reader, host: StoredRecord): Attachment[] =>
  attachmentsOf(reader, host).filter(isPicture);

/** What stands for a record in lists: its first picture. */
export const faceOf = (reader: Reader, host: StoredRecord): Attachment | undefined =>
  picturesOf(reader, host)[0];

export const hasPictures = (reader: Reader, kind: Kind): boolean =>
  reader
    .stored(attachmentKindOn(kind))
    .some((one) => !one.state && isPicture(one) && reader.get(kind, String(one.fields.host)));
