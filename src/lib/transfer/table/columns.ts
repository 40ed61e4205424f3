import { isSet } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { nameKey } from '$lib/model/text';
import type { Source } from '../findings';
import { quoted, Unreadable } from '../unreadable';
import type { Row } from './grid';
import { headingKey, tableKinds, takesMore, targetsOf, type Target } from './targets';

/** The target of each column, if it has one. */
export type Columns = readonly (Target | undefined)[];

/** How much a matched column speaks for the kind. */
const WEIGHTS = { field: 1, extra: 1, detail: 0.95, inverse: 0.5, listing: 1.3 };

/** Gives each target the best-named free column, or several where it comes in pieces. */
export function matchColumns(schema: Schema, kind: Kind, keys: readonly string[]): Columns {
  const columns: (Target | undefined)[] = keys.map(() => undefined);
  const free = (test: (key: string) => boolean): number[] =>
    keys.flatMap((key, index) => (key && !columns[index] && test(key) ? index : []));

  // An own field called "Type" comes before a built-in one that only goes by that too.
  const targets = targetsOf(schema, kind);
  const labels = targets.flatMap(({ field, label }) => (field.own ? [] : headingKey(label)));
  const first = targets.filter(
    ({ field, label }) => field.own && !labels.includes(headingKey(label))
  );
  for (const target of new Set([...first, ...targets])) {
    const [link] = target.key.split('.');
    if (target.role === 'detail' && !columns.some((other) => other?.key === link)) continue;
    const rank = (index: number): number => target.headings.get(keys[index] ?? '') ?? 0;
    const whole = free((key) => target.headings.has(key)).sort((a, b) => rank(a) - rank(b));
    const pieces = free((key) => target.pieces.has(key));
    const numbered = isSet(target.field)
      ? free((key) => /\d$/.test(key) && target.headings.has(key.replace(/\d+$/, '')))
      : [];
    const inPieces = pieces.length && (!whole.length || pieces.includes(whole[0] ?? -1));
    for (const index of inPieces ? pieces : [...whole.slice(0, 1), ...numbered]) {
      columns[index] = target;
    }
  }
  return columns;
}

/** Required fields that no column fills. A choice, such as a unit, may still stand beside a number. */
export function missingFields(kind: Kind, columns: Columns): string[] {
  const hasNumber = columns.some((target) => target?.field.type === 'number');
  return Object.entries(kind.fields)
    .filter(([, field]) => field.required && !field.internal)
    .filter(([name]) => !columns.some((target) => target?.key === name))
    .filter(([, field]) => !(field.type === 'choice' && hasNumber))
    .map(([, field]) => field.label);
}

/**
 * The kinds that fit the headings best. More than one means that the headings cannot tell: they
 * fit several equally, or fit one better that lacks a required column.
 */
export function likeliestKinds(
  schema: Schema,
  headings: readonly string[],
  rows: readonly Row[],
  title: string
): Kind[] {
  const keys = headings.map(headingKey);
  const words = [...title.split(/[^\p{L}]+/u), title].map(headingKey);
  // "Rex, Mia" under "Pets" says that a row is an owner, and not a pet with a long name.
  const lists = headings.map(
    (heading, index) =>
      /s$/i.test(heading) && rows.slice(0, 200).some(({ cells }) => /[,;]/.test(cells[index] ?? ''))
  );
  const weight = (target: Target | undefined, index: number): number => {
    if (!target) return 0;
    return WEIGHTS[target.role === 'inverse' && lists[index] ? 'listing' : target.role];
  };
  const usual = schema.collections.flatMap(({ startsOn, kinds }) => (startsOn ? kinds : []));
  const scored = tableKinds(schema).map((kind) => {
    const columns = matchColumns(schema, kind, keys);
    const fit = columns.reduce((sum, target, index) => sum + weight(target, index), 0);
    const named = fit && words.includes(headingKey(kind.plural)) ? 0.25 : 0;
    // Where the headings fit equally well, pets and music are what most people mean.
    const handicap = fit && !usual.includes(kind) ? 0.1 : 0;
    return { kind, score: fit + named - handicap, complete: !missingFields(kind, columns).length };
  });
  const best = Math.max(0, ...scored.map(({ score, complete }) => (complete ? score : 0)));
  return scored
    .filter(({ score, complete }) => score > 0 && score > best + (complete ? -0.01 : 0.5))
    .sort((a, b) => b.score - a.score)
    .map(({ kind }) => kind);
}

/**
 * The columns after a person's corrections. One that they chose joins those that were matched to
 * its target, or, where that holds one value, replaces them with a warning.
 */
export function corrected(
  source: Source,
  targets: readonly Target[],
  headings: readonly string[],
  matched: Columns,
  corrections: Readonly<Record<string, string>>
): Columns {
  const chosen = new Map<number, Target | undefined>();
  for (const [column, key] of Object.entries(corrections)) {
    const index = /^\d+$/.test(column)
      ? Number(column) - 1
      : headings.findIndex((heading) => nameKey(heading) === nameKey(column));
    if (headings[index] === undefined) {
      const present = headings.filter(Boolean).join(', ');
      throw new Unreadable(`It has no column ${quoted(column)}. Its columns are: ${present}.`);
    }
    const target =
      targets.find((one) => nameKey(one.key) === nameKey(key)) ??
      targets.find((one) => one.field.own && nameKey(one.label) === nameKey(key));
    if (key && !target) {
      const offered = targets.map((one) => (one.field.own ? one.label : one.key)).join(', ');
      throw new Unreadable(`A column cannot fill ${quoted(key)}. It can fill: ${offered}.`);
    }
    chosen.set(index, target);
  }
  const label = (index: number): string => quoted(headings[index] || String(index + 1));
  return matched.map((target, index) => {
    if (chosen.has(index)) return chosen.get(index);
    const [rival] = [...chosen].find(([, other]) => other === target) ?? [];
    if (!target || rival === undefined || takesMore(target)) return target;
    // Confirming one half of a name does not push out the other.
    if (matched[rival] === target) return target;
    return source.warn(
      '',
      `The column ${label(index)} is left out, since ${label(rival)} now fills ${target.label}.`
    );
  });
}
