export type RecordId = string;
export type AccountId = string;
export type SpaceId = string;

/** Orders the writes in one space. The server gives one to each mutation, near its time in ms. */
export type Stamp = number;

export type Value = string | number | boolean | string[];

/** An empty field is absent: no null, empty text or empty list is ever stored. */
export type Fields = Readonly<Partial<Record<string, Value>>>;

/** A value that lost to another device's, kept until someone keeps the winner or puts it back. */
export interface Review {
  readonly field: string;
  readonly value: Value | null;
}

/** A record as both databases and the wire hold it. It is never changed in place. */
export interface StoredRecord<F = Fields> {
  readonly id: RecordId;
  readonly kind: string;
  readonly fields: F;
  /** For an anonymous kind, only the server and the author's own devices have it. */
  readonly author?: AccountId;
  readonly created: Stamp;
  readonly updated: Stamp;
  /** Absent while the record is live. Merged and purged records have no fields. */
  readonly state?: 'deleted' | 'merged' | 'purged';
  /** A purged record that lives on in another space. */
  readonly moved?: true;
  /** Where a merged record forwards to. */
  readonly into?: RecordId;
  /** The longest chain of merged records that forwards to this one. */
  readonly depth?: number;
  readonly slug?: string;
  readonly oldSlugs?: readonly string[];
  /** When each field, set member or the state was last written, if after `created`. */
  readonly stamps?: Readonly<Partial<Record<string, Stamp>>>;
  readonly reviews?: readonly Review[];
  /** The last segment of its public page's address, for as long as it has one. */
  readonly published?: string;
  /** Its author lets the public page show its pictures. */
  readonly publishedPictures?: true;
  /** On an attachment, the hashes whose bytes the server has. Only the server writes it. */
  readonly uploaded?: readonly string[];
}

export const ID_PATTERN = /^[0-9a-z-]{8,64}$/;

export const isId = (value: unknown): value is RecordId =>
  typeof value === 'string' && ID_PATTERN.test(value);

export const isEmpty = (value: Value | null | undefined): value is null | undefined =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && !value.length);

export function sameValue(a: Value | null | undefined, b: Value | null | undefined): boolean {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  const members = new Set(b);
  return a.length === b.length && a.every((member) => members.has(member));
}

/** The texts or ids that a value holds, whether it is a set, a single one or empty. */
export function membersOf(value: Value | null | undefined): string[] {
  if (Array.isArray(value)) return value;
  return typeof value === 'string' && value !== '' ? [value] : [];
}

/** The names of the fields in which two records' values differ. */
export const differingFields = (a: Fields, b: Fields): string[] =>
  [...Object.keys(a), ...Object.keys(b).filter((name) => !Object.hasOwn(a, name))].filter(
    (name) => !sameValue(a[name], b[name])
  );
