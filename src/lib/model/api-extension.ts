import type { Field } from './fields';
import type { Kind } from './kind';
import type { Operation } from './mutation';
import type { Reader } from './reader';
import type { AccountId, Fields, RecordId, StoredRecord } from './record';
import type { Recipient } from './reminders';

/** Something to be done today, or soon. */
export interface DueItem {
  readonly title: string;
  /** A day, or a wall-clock time in `zone`. */
  readonly due: string;
  readonly zone?: string;
  readonly status: 'upcoming' | 'due' | 'late' | 'done' | 'skipped';
  /** The record that it comes from. */
  readonly record: RecordId;
  /** The record that "Done" would create. */
  readonly done?: { readonly kind: Kind; readonly fields: Fields };
}

/** A record as a request wants it. */
export interface Edit {
  readonly kind: Kind;
  readonly id: RecordId;
  /** Absent for a new one. */
  readonly before?: StoredRecord;
  readonly fields: Fields;
  readonly account: AccountId;
  readonly now: number;
}

/** What a collection's pages do beyond its kinds, as `api` in the `api.ts` beside those. */
export interface ApiExtension {
  /** Parts that `due` reads with `Reader.all`. */
  readonly listed: readonly Kind[];
  due(reader: Reader, to: Recipient): DueItem[];
  /** Required fields that a request may leave out, since `operations` gives them a value. */
  readonly fillsIn: readonly Field[];
  /** Nothing where a plain create or update will do. */
  operations(reader: Reader, edit: Edit): Operation[] | undefined;
}
