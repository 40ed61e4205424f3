// A file on a record is a record too, so it syncs, merges and goes to the trash like any other.
// Its bytes travel apart, under their hash.
import { listIdOf } from '../definitions/keys';
import { choice, flag, number, partOfAny, position, text } from '../fields';
import type { Target } from '../fields/reference';
import { kind, type Kind, type RecordOf } from '../kind';
import { limits } from '../limits';
import { membersOf, type Fields, type StoredRecord } from '../record';
import type { Index, RecordSource } from '../source';

/** The SHA-256 of some bytes, in hexadecimal. */
export type Hash = string;
export const HASH_PATTERN = /^[0-9a-f]{64}$/;

/** Bytes, by all that is known of them before they arrive. */
export interface Content {
  readonly hash: Hash;
  readonly size: number;
}

export const takesFiles = (host: Target): boolean =>
  !!(host.path || host.takesFiles || listIdOf(host.name));

const shape = { pattern: HASH_PATTERN, words: '64 hexadecimal digits', example: '9f86d0…' };
const count = { min: 0, max: limits.fileBytes.most, whole: true, internal: true } as const;

const fields = {
  name: text('File name', { required: true }),
  caption: text('Caption'),
  /** As its sender says. What is shown or played is decided by the bytes alone. */
  type: text('Media type', { required: true, internal: true, longest: 100 }),
  size: number('Size', { ...count, required: true }),
  hash: text('Hash', { required: true, internal: true, shape }),
  position: position('Position'),
  width: number('Width', count),
  height: number('Height', count),
  /** The picture's average colour, which shows until its thumbnail does. */
  placeholder: text('Placeholder', {
    internal: true,
    shape: { pattern: /^#[0-9a-f]{6}$/, words: 'a colour', example: '#a53f19' }
  }),
  thumbnail: text('Thumbnail', { internal: true, shape }),
  thumbnailSize: number('Thumbnail size', { ...count, max: limits.thumbnailBytes }),
  /** The picture is as it came, with whatever metadata it had. */
  original: flag('Original', { internal: true }),
  /** Why what looks like a picture is kept as a plain file. */
  fault: choice(
    'Fault',
    {
      format: 'The browser that added this picture cannot read its format.',
      damaged: 'This picture is damaged, or is not what its name says.',
      huge: 'This picture has too many pixels to show.'
    },
    { internal: true }
  )
};

/** Under each hash that its records name. */
const byHashOf = (kind: string): Index => ({
  name: `${kind}#hash`,
  kind,
  values: ({ fields }) => [...membersOf(fields.hash), ...membersOf(fields.thumbnail)]
});

const declared = {
  singular: 'file',
  plural: 'files',

  fixed: ['host', 'hash', 'size', 'thumbnail', 'thumbnailSize', 'original'],
  summary: ['host']
};

export const attachment = kind({
  ...declared,
  name: 'attachment',
  indexes: [byHashOf('attachment')],
  fields: { ...fields, host: partOfAny('On', (host) => takesFiles(host) && !host.anonymous) }
});

/** What every picture on an anonymous record is called, since a file's name can tell whose it is. */
export const ANONYMOUS_NAME = 'Picture';

/** A kind of its own, so that all that hides an anonymous record's author hides this one's too. */
const anonymousAttachment: typeof attachment = kind({
  ...declared,
  name: 'anonymousAttachment',
  anonymous: true,
  indexes: [byHashOf('anonymousAttachment')],
  fields: { ...fields, host: partOfAny('On', (host) => takesFiles(host) && !!host.anonymous) },
  check: ({ name, thumbnail, original }) =>
    name === ANONYMOUS_NAME && thumbnail && !original
      ? undefined
      : { field: 'name', message: 'An anonymous record takes only pictures, without their names.' }
});

export const ATTACHMENT_KINDS = [attachment, anonymousAttachment];

export type Attachment = RecordOf<typeof attachment>;

export const isAttachment = <R extends { kind: string }>(record: R): record is R & Attachment =>
  ATTACHMENT_KINDS.some(({ name }) => name === record.kind);

/** Orders the names of kinds. A file may be on a record of any other, a list's included. */
export const attachmentsLast = (a: string, b: string): number =>
  Number(isAttachment({ kind: a })) - Number(isAttachment({ kind: b }));

export const attachmentKindOn = (host: Kind): typeof attachment =>
  host.anonymous ? anonymousAttachment : attachment;

export const isPicture = ({ fields }: { fields: Fields }): boolean => !!fields.thumbnail;

export const fileOf = ({ fields }: { fields: Fields }): Content => ({
  hash: String(fields.hash),
  size: Number(fields.size)
});

export const thumbnailOf = ({ fields }: { fields: Fields }): Content | undefined =>
  fields.thumbnail
    ? { hash: String(fields.thumbnail), size: Number(fields.thumbnailSize ?? 0) }
    : undefined;

/** All the bytes that an attachment names, its thumbnail first. */
export const contentsOf = (record: { fields: Fields }): Content[] =>
  [thumbnailOf(record), fileOf(record)].filter((content) => !!content);

/** The attachments that name these bytes, those in the trash included. */
export const attachmentsWith = (source: RecordSource, hash: Hash): StoredRecord[] =>
  ATTACHMENT_KINDS.flatMap(({ name }) => source.find(byHashOf(name), hash));

/** Whether the server has these bytes in the space, by what its records say. */
export const isUploaded = (source: RecordSource, hash: Hash): boolean =>
  attachmentsWith(source, hash).some(({ uploaded }) => uploaded?.includes(hash));

/** The record whose rights count for this one. A file is changed by whoever may change its host. */
export const governing = (source: RecordSource, record: StoredRecord): StoredRecord =>
  (isAttachment(record) && source.get(record.fields.host)) || record;
