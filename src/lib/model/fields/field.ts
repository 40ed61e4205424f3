import type { RecordId, Value } from '../record';

/** What a field has if someone made it in the app. */
export interface Own {
  /** Of its definition. */
  readonly id: RecordId;
  /** Every type that it has had, and so that its stored values may be of. */
  readonly types: readonly string[];
  /** Only forms insist on it. Records from before, and edits that were waiting, may lack it. */
  readonly isRequired?: boolean;
  /** It shows on a public page, and to other members where its record is anonymous. */
  readonly isPublic?: boolean;
}

export interface FieldOptions {
  readonly own?: Own;
  readonly required?: boolean;
  /** What to say when a required value is missing, if not that it "is required". */
  readonly missing?: string;
  /** The name of a flag. While that is not set, forms hide this field and leave it empty. */
  readonly onlyIf?: string;
  /**
   * The name of a field that this one says more about, and that most records do without. Forms
   * offer it once that has a value, and exports give it a column once a record has one. It leaves
   * its label to any own field, since people had such fields before it was built in.
   */
  readonly detailOf?: string;
  /** One line of help, shown under the control. */
  readonly hint?: string;
  /** Set by the app and never typed: forms leave it out, and a lost race is not reviewed. */
  readonly internal?: boolean;
  /** What else a table's column for it may be called, best first, besides its name and label. */
  readonly aliases?: readonly string[];
}

/** The data half of a field type. How it looks in a form is up to `ui/form`. */
export interface FieldBase<V extends Value> extends FieldOptions {
  readonly label: string;
  /**
   * Why the value cannot be stored, worded to follow the label: "must be a whole number".
   * It never quotes the value, because receipts keep the message and must hold no content.
   */
  problem(value: unknown): string | undefined;
  /**
   * What a person typed, as a value. Text that makes no sense is returned for `problem` to name.
   * @param locale is the reader's unless one is given.
   */
  parse(text: string, locale?: string): Value;
  /** Why `parse` gave up, where that says more than `problem`. Only forms ask, so it may quote. */
  typingProblem?(text: string, locale?: string): string | undefined;
  /** The inverse of `parse`. */
  format(value: V, locale?: string): string;
}
