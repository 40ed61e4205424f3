import { formatDay } from '$lib/model/calendar';
import { compareText } from '$lib/model/order';
import type { Reader } from '$lib/model/reader';
import { counted, nameKey } from '$lib/model/text';
import { groupBy } from '$lib/model/groups';
import {
  bandingEntry,
  report,
  species,
  type BandingEntry,
  type Report,
  type Species
} from './kinds';

export interface Total {
  readonly species: Species;
  readonly count: number;
}

/** The latest first. */
export const entriesOf = (reader: Reader, { id }: Report): BandingEntry[] =>
  reader
    .referring(bandingEntry, 'report', id)
    .sort((a, b) => b.created - a.created || compareText(b.id, a.id));

export const sumOf = (entries: readonly BandingEntry[]): number =>
  entries.reduce((sum, { fields }) => sum + fields.count, 0);

/** By species, the most numerous first. */
export function totalsOf(reader: Reader, entries: readonly BandingEntry[]): Total[] {
  return [...groupBy(entries, ({ fields }) => reader.get(species, fields.species))]
    .flatMap(([one, its]) => (one ? { species: one, count: sumOf(its) } : []))
    .sort((a, b) => b.count - a.count || compareText(a.species.fields.code, b.species.fields.code));
}

/** The reports that have the species, each with its entries of it. The latest first. */
export function daysOf(reader: Reader, { id }: Species): [Report, BandingEntry[]][] {
  const entries = reader.referring(bandingEntry, 'species', id);
  return [...groupBy(entries, ({ fields }) => reader.get(report, fields.report) as Report)].sort(
    ([a], [b]) => compareText(b.fields.date, a.fields.date)
  );
}

/** "14 birds of 3 species". */
export function catchInWords(entries: readonly BandingEntry[]): string {
  if (!entries.length) return 'No birds yet';
  const kinds = new Set(entries.map(({ fields }) => fields.species)).size;
  return `${counted(sumOf(entries), 'bird')} of ${counted(kinds, 'species', 'species')}`;
}

/** "Ines (9), Tom (5)". */
export function bandersInWords(entries: readonly BandingEntry[]): string {
  return [...groupBy(entries, ({ fields }) => nameKey(fields.bander))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, its]) => `${its[0]?.fields.bander} (${sumOf(its)})`)
    .join(', ');
}

/** The report as plain text, which reads well in any font. */
export function reportText(
  reader: Reader,
  day: Report,
  locale?: string
): { subject: string; body: string } {
  const entries = entriesOf(reader, day);
  const subject = `Banding report, ${formatDay(day.fields.date, locale)}`;
  const lines = totalsOf(reader, entries).map(
    ({ species: { fields }, count }) => `${fields.code} ${fields.name}: ${count}`
  );
  const closing = entries.length
    ? `Total: ${catchInWords(entries)}\nBanders: ${bandersInWords(entries)}`
    : 'No birds were banded.';
  const parts = [subject, day.fields.account, lines.join('\n'), closing];
  return { subject, body: parts.filter(Boolean).join('\n\n') };
}
