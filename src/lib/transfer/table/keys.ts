// Columns that identify a record, and say nothing else about it.
import { wordsIn, type Column } from './column';
import { headingKey } from './targets';

const KEY_WORD =
  /^(#|id|no|nr|num|number|nummer|numero|key|code|codigo|ref|uuid|guid|sku|isbn\d*)$/;
/** These have the look of a key, but identify a place or a line, which rows may share. */
const CONTACT_WORD = /^(zip|zipcode|post|postal|postcode|plz|blz|phone|telephone|tel|mobile|fax)$/;
const KEY = /^(\p{L}{0,4}[-_#]?\d[\d-]*|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/iu;

export const isContact = ({ heading }: Column): boolean =>
  wordsIn(heading).some((word) => CONTACT_WORD.test(word));

/** "Customer no" and "id_cliente", but not "No of rooms". */
export function isCalledKey(heading: string): boolean {
  const words = wordsIn(heading);
  return KEY_WORD.test(words.at(-1) ?? '') || words[0] === 'id';
}

/** What a heading says that it is the key of: "customer" for "CustomerNo". */
export function subjectOf(heading: string): string {
  const words = wordsIn(heading).filter((word) => !KEY_WORD.test(word));
  return headingKey(words.join(' ').replace(/(?<=\p{L}{3})id$/u, ''));
}

/** Whether its values are like 17 or C01. */
export const holdsKeys = (column: Column): boolean => column.share((text) => KEY.test(text)) >= 0.9;

export function isKey(column: Column): boolean {
  if (isContact(column)) return false;
  if (isCalledKey(column.heading)) return true;
  // Plain numbers are only taken for keys where they number the rows, from the first column.
  const hasLetters = column.share((text) => /^\p{L}/u.test(text)) >= 0.9;
  const isNumbering = !column.index && column.isUnique && !column.count((text) => /\D/.test(text));
  return isNumbering || ((hasLetters || /id$/i.test(column.heading)) && holdsKeys(column));
}

/** The first of the columns that tells most rows apart. A row without a name goes by it. */
export const identifierAmong = (columns: readonly Column[]): Column | undefined =>
  columns.find((column) => isKey(column) && column.counts.size * 2 > column.filled);
