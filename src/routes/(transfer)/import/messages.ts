// What the page and its worker say to each other.
import type { Hash } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import type { StoredRecord } from '$lib/model/record';
import type { ImportOptions } from '$lib/transfer/options';
import type { Undo } from '$lib/transfer/plan/undo';
import type { Preview } from '$lib/transfer/preview';

export interface ChosenFile {
  readonly path: string;
  /** Or why the browser would not hand it over. */
  readonly blob: Blob | { readonly problem: string };
}

export type UndoSummary = Omit<Undo, 'ops'> & { readonly operations: number };

/** Each request, with what it carries and what it is answered with. */
export interface Exchanges {
  /** Some more of the library. */
  records: [given: readonly StoredRecord[], answer: null];
  /** Some more of the import to undo. */
  saved: [given: readonly Operation[], answer: null];
  planImport: [given: { files: readonly ChosenFile[]; options: ImportOptions }, answer: Preview];
  planUndo: [given: null, answer: UndoSummary];
  /** Bytes that the plan needs. */
  file: [given: Hash, answer: Blob | undefined];
  /** The next mutation of the plan. Empty after the last. */
  next: [given: null, answer: readonly Operation[]];
}

/** Any number of reports of progress, from 0 to 1, come before the answer or the problem. */
export type Reply =
  { readonly progress: number } | { readonly answer: unknown } | { readonly problem: string };
