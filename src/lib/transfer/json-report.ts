import { entry, playlist } from '$lib/collections/music/kinds';
import { isLink, isSet } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import { Reader } from '$lib/model/reader';
import { membersOf } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { RecordTable } from '$lib/model/table';
import type { PlainRecord } from './contents';
import { planImport } from './plan/plan';
import type { Reading } from './read';

/** These keys are always there. Any other kind has one only if the files hold some of it. */
const ALWAYS = ['song', 'playlist', 'owner', 'pet'];

const keyOf = ({ plural }: Kind): string =>
  plural.replace(/[ -](.)/g, (_, letter: string) => letter.toUpperCase());

export const emptyLibrary = (schema: Schema): Reader => new Reader(schema, new RecordTable());

/** What the files hold, whatever any library has, with links given as names. */
export function jsonReport(schema: Schema, reading: Reading): Record<string, unknown> {
  let count = 0;
  const plan = planImport(reading, emptyLibrary(schema), () => `listed-${count++}`.padEnd(8, '-'));
  const live = new Map(plan.added.flatMap((one) => (one.deleted ? [] : [[one.id, one] as const])));
  const described = (record: PlainRecord): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(schema.get(record.kind).kind.fields).map(([name, field]) => {
        const value = record.fields[name];
        if (!isLink(field)) return [name, value ?? (isSet(field) ? [] : null)];
        const naming = namingField(schema.get(field.to).kind) ?? '';
        const names = membersOf(value).flatMap((id) => live.get(id)?.fields[naming] ?? []);
        return [name, isSet(field) ? names : (names[0] ?? null)];
      })
    );
  const all = (kind: Kind): PlainRecord[] => [...live.values()].filter((r) => r.kind === kind.name);

  const entries = new Map(all(playlist).map(({ id }) => [id, [] as unknown[]]));
  const place = ({ fields }: PlainRecord): string => String(fields.position);
  for (const { fields } of all(entry).sort((a, b) => compareText(place(a), place(b)))) {
    const song = live.get(String(fields.song));
    const { name, artist } = song ? described(song) : {};
    if (song) entries.get(String(fields.playlist))?.push({ name, artist });
  }

  const lists = schema.kinds
    .filter((kind) => kind !== entry && (ALWAYS.includes(kind.name) || all(kind).length))
    .map((kind) => [
      keyOf(kind),
      all(kind).map((record) => ({ ...described(record), entries: entries.get(record.id) }))
    ]);
  const formats = new Set(reading.contents.map(({ format }) => format));
  return {
    format: formats.size > 1 ? 'mixed' : [...formats][0],
    ...Object.fromEntries(lists),
    skipped: plan.skipped,
    warnings: plan.warnings,
    questions: reading.questions
  };
}
