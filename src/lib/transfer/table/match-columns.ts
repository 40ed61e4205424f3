// Which field each column is for, by its heading.
import { isLink, isSet } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { capitalised, nameKey, searchKey } from '$lib/model/text';
import { weightUnitOf } from '../pets/weights';
import type { Column } from './column';
import { holdsKeys, isKey } from './keys';
import type { Links } from './relations';
import { headingKey, keysOfHeading, targetsOf, type Target } from './targets';
import { LAST_NAME, synonymsOf } from './vocabulary';

/** The target of each column, if it has one. */
export type Targets = readonly (Target | undefined)[];

const NAME_KEYS = ['name', 'title'].flatMap((word) => [word, ...synonymsOf(word)]).map(headingKey);

/** Whether it says no more than "Name" or "Title", in any language. */
export const isPlainName = (heading: string): boolean => NAME_KEYS.includes(headingKey(heading));

/** "Customer" for a column "CustomerNo" that has become a link. */
export const linkLabel = ({ label }: Column): string =>
  capitalised(
    label
      .replace(/(?<=\p{L})[ _.-]+(id|no|nr|number|key|code|#)\.?$/iu, '')
      .replace(/(?<=\p{Ll})(I[dD]|N[or]|Number|Key|Code)$/u, '')
  );

/** The first reading of its heading that a target knows. */
function keyOf({ heading }: Column, targets: readonly Target[]): string {
  const keys = keysOfHeading(heading);
  const isKnown = (key: string): boolean =>
    targets.some(
      ({ headings, pieces, field }) => !field.own && (headings.has(key) || pieces.has(key))
    );
  return keys.find(isKnown) ?? keys[0] ?? '';
}

/** A key is never a name, and a weight is only a weigh-in with its unit. */
function suits({ key, field, role }: Target, column: Column): boolean {
  if (key === 'weight' && role === 'part') return !!weightUnitOf(column);
  // In a list of links, "Link" is a field that opens them, besides what each row goes by.
  if (
    key === 'name' &&
    !isPlainName(column.heading) &&
    column.share((text) => /^https?:/.test(text)) > 0.5
  )
    return false;
  const isOfNames =
    key === 'name' ? !isPlainName(column.heading) : isLink(field) && field.to !== 'artist';
  return !isOfNames || /name/i.test(column.heading) || column.counts.size < 2 || !holdsKeys(column);
}

const takesNumbered = ({ field, key }: Target): boolean =>
  isSet(field) || (field.type === 'text' && field.style === 'line' && key !== 'name');

/** "Name" beside "Surname" holds first names, unless the surnames are in it too. */
function holdsFirstNames(names: Column, surnames: Column): boolean {
  const wordsOf = (text: string): string[] => nameKey(text).split(/[ ,]+/);
  const known = new Set([...surnames.counts.keys()].flatMap(wordsOf));
  const isFull = (words: string[]): boolean =>
    words.length > 1 && words.some((one) => known.has(one));
  return names.share((text) => isFull(wordsOf(text))) < 0.5;
}

const lettersOf = (text: string): string => searchKey(text).replace(/[\s_.-]/g, '');

/** Gives each target the best-named free column, or several where it comes in pieces. */
export function matchColumns(
  schema: Schema,
  kind: Kind,
  columns: readonly Column[],
  links: Links
): Targets {
  const all = targetsOf(schema, kind);
  const matched: (Target | undefined)[] = columns.map(() => undefined);
  const isKeyed = (column: Column): boolean =>
    (links.get(column)?.kind ?? kind.name) !== kind.name && (isKey(column) || holdsKeys(column));
  const give = (column: Column, test: (target: Target) => boolean): void => {
    matched[column.index] ??= all.find((target) => !matched.includes(target) && test(target));
  };

  for (const column of columns.filter(isKeyed)) {
    const leadsThere = ({ field }: Target): boolean =>
      field.type === 'reference' && field.to === links.get(column)?.kind;
    give(column, (one) => leadsThere(one) && nameKey(one.label) === nameKey(linkLabel(column)));
    give(column, (one) => leadsThere(one) && !one.field.own);
  }
  const named = columns.filter((column) => !isKeyed(column));
  // An own field called "Type" comes before a built-in one that only goes by that too.
  for (const same of [nameKey, lettersOf]) {
    for (const column of named) {
      give(column, ({ field, label }) => !!field.own && same(label) === same(column.label));
    }
  }

  const keys = columns.map((column) => keyOf(column, all));
  for (const target of all.filter((one) => !one.field.own && !matched.includes(one))) {
    const [link] = target.key.split('.');
    const isNamed = ({ index }: Column): boolean => matched[index]?.key === link;
    if (target.role === 'detail' && !named.some(isNamed)) continue;
    const free = (test: (key: string) => boolean): number[] =>
      named.flatMap((column) => {
        const key = keys[column.index];
        return key && !matched[column.index] && test(key) && suits(target, column)
          ? column.index
          : [];
      });
    const rank = (index: number): number => target.headings.get(keys[index] ?? '') ?? 0;
    const whole = free((key) => target.headings.has(key)).sort((a, b) => rank(a) - rank(b));
    // Of "Home phone" and "Mobile phone", the one that more people have is the phone.
    const filled = (index: number): number => columns[index]?.filled ?? 0;
    if (/(^|\.)phone$/.test(target.key) && whole.every((index) => keys[index] !== 'phone'))
      whole.sort((a, b) => filled(b) - filled(a));
    const pieces = free((key) => target.pieces.has(key));
    const numbered = free((key) => /\d$/.test(key) && target.headings.has(key.replace(/\d+$/, '')));
    const inPieces = pieces.length && (!whole.length || pieces.includes(whole[0] ?? -1));
    const single = [...whole.slice(0, 1), ...numbered].slice(0, takesNumbered(target) ? 99 : 1);
    for (const index of inPieces ? pieces : single) matched[index] = target;

    // Beside a pet's name, a surname is the owner's.
    const takesSurname = isLink(target.field) || (target.key === 'name' && !kind.fields.owner);
    const [names, last] = [columns[single[0] ?? -1], columns[pieces[0] ?? -1]];
    const isLast =
      pieces.length === 1 && target.pieces.get(keys[pieces[0] ?? -1] ?? '') === LAST_NAME;
    if (takesSurname && isLast && names && last && holdsFirstNames(names, last)) {
      matched[last.index] = target;
    }
  }
  return matched;
}

/** Whether rows can do without a name: each then gets a stand-in, which would be no unique key. */
export const mayLackName = ({ fields, unique }: Kind): boolean => !!fields.name && !unique;

/** Required fields that no column fills. A choice, such as a unit, may still stand beside a number. */
export function missingFields(kind: Kind, targets: Targets): string[] {
  const hasNumber = targets.some((target) => target?.field.type === 'number');
  return Object.entries(kind.fields)
    .filter(
      ([name, field]) =>
        field.required && !field.internal && !targets.some((one) => one?.key === name)
    )
    .filter(([name]) => !(name === 'name' && mayLackName(kind)))
    .filter(([, field]) => !(field.type === 'choice' && hasNumber))
    .map(([, field]) => field.label);
}
