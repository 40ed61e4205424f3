import { entry, playlist } from '$lib/collections/music/kinds';
import { definitionsIn } from '$lib/model/definitions/space-schema';
import { isLink, isSet, type Field } from '$lib/model/fields';
import { namingField, type Kind } from '$lib/model/kind';
import { compareText } from '$lib/model/order';
import { Reader } from '$lib/model/reader';
import { membersOf, type Value } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { RecordTable } from '$lib/model/table';
import type { PlainRecord } from './contents';
import { planImport, type Plan } from './plan/plan';
import { PlanWords } from './preview';
import type { Reading } from './read';

/** These keys are always there. Any other kind has one only if the files hold some of it. */
const ALWAYS = ['song', 'playlist', 'owner', 'pet'];

const keyOf = ({ plural }: Kind): string =>
  plural.replace(/[ -](.)/g, (_, letter: string) => letter.toUpperCase());

export const emptyLibrary = (schema: Schema): Reader => new Reader(schema, new RecordTable());

/** The library's lists, fields and choices, without its records. */
function definitionsOf({ schema, source }: Reader): Reader {
  const table = new RecordTable();
  for (const record of definitionsIn(source)) table.put(record);
  return new Reader(schema, table);
}

/** What the files hold, whatever records the library has, with links and choices given as names. */
export function jsonReport(library: Reader, reading: Reading): Record<string, unknown> {
  let count = 0;
  const plan = planImport(reading, definitionsOf(library), () =>
    `listed-${count++}`.padEnd(8, '-')
  );
  const { schema } = plan.reader;
  const live = new Map(plan.added.flatMap((one) => (one.deleted ? [] : [[one.id, one] as const])));
  const valueOf = (field: Field, value: Value | undefined): unknown => {
    if (field.own && field.type === 'flag') return value ?? false;
    if (!isLink(field) && !(field.own && 'choices' in field))
      return value ?? (isSet(field) ? [] : null);
    const naming = isLink(field) ? (namingField(schema.get(field.to).kind) ?? '') : 'name';
    const names = membersOf(value).flatMap((id) =>
      isLink(field)
        ? (live.get(id)?.fields[naming] ?? [])
        : (plan.reader.source.get(id)?.fields.name ?? id)
    );
    return isSet(field) && typeof value !== 'string' ? names : (names[0] ?? null);
  };
  const fieldsOf = (kind: string): [string, Field][] =>
    Object.entries(schema.get(kind).kind.fields).filter(([, field]) => field.type !== 'total');
  const byLabel = (record: PlainRecord, fields: [string, Field][]): Record<string, unknown> =>
    Object.fromEntries(
      fields.map(([name, field]) => [field.label, valueOf(field, record.fields[name])])
    );
  const described = (record: PlainRecord): Record<string, unknown> => {
    const fields = fieldsOf(record.kind);
    const own = fields.filter(([, field]) => field.own);
    const values = fields.flatMap(([name, field]) =>
      field.own ? [] : [[name, valueOf(field, record.fields[name])]]
    );
    return { ...Object.fromEntries(values), ...(own.length && { own: byLabel(record, own) }) };
  };
  const all = (kind: Kind): PlainRecord[] => [...live.values()].filter((r) => r.kind === kind.name);

  const entries = new Map(all(playlist).map(({ id }) => [id, [] as unknown[]]));
  const place = ({ fields }: PlainRecord): string => String(fields.position);
  for (const { fields } of all(entry).sort((a, b) => compareText(place(a), place(b)))) {
    const song = live.get(String(fields.song));
    const { name, artist } = song ? described(song) : {};
    if (song) entries.get(String(fields.playlist))?.push({ name, artist });
  }

  const lists = schema.collections.flatMap(({ label, kinds: [kind] }) => {
    if (!kind?.list || !(live.has(kind.list.id) || all(kind).length)) return [];
    const fields = fieldsOf(kind.name);
    return {
      name: label,
      fields: fields.map(([, { label, own }]) => ({ name: label, type: own?.types[0] ?? 'text' })),
      rows: all(kind).map((record) => byLabel(record, fields))
    };
  });
  const builtIn = schema.builtIn.kinds
    .filter((kind) => kind !== entry && (ALWAYS.includes(kind.name) || all(kind).length))
    .map((kind) => [
      keyOf(kind),
      all(kind).map((record) => ({ ...described(record), entries: entries.get(record.id) }))
    ]);
  const formats = new Set(reading.contents.map(({ format }) => format));
  return {
    format: formats.size > 1 ? 'mixed' : [...formats][0],
    ...Object.fromEntries(builtIn),
    ...(lists.length && { lists }),
    skipped: plan.skipped,
    warnings: plan.warnings,
    questions: reading.questions
  };
}

/** What an update by key does to the rows' records in the library. */
export function changesReport({ contents }: Reading, plan: Plan): Record<string, unknown> {
  const isRow = ({ kind }: PlainRecord): boolean =>
    contents.some(({ match }) => match?.kind === kind);
  const words = new PlanWords(plan);
  const changed = plan.present.filter(({ id }) => plan.changed.has(id));
  return {
    added: plan.added.filter(isRow).length,
    changed: changed.filter(isRow).length,
    unchanged: plan.present.filter(isRow).length - changed.filter(isRow).length,
    values: changed.flatMap((record) =>
      words.changes(record).map((change) => ({ name: plan.reader.titleOf(record), ...change }))
    )
  };
}
