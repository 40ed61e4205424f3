import type { Day } from '$lib/model/calendar';
import { parseValue, typedProblem } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Create } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, Value } from '$lib/model/record';
import { nameKey } from '$lib/model/text';
import { bandingEntry, report, species } from './kinds';

const FIELDS = {
  code: species.fields.code,
  name: species.fields.name,
  count: bandingEntry.fields.count,
  bander: bandingEntry.fields.bander
};

export type Typed = Record<keyof typeof FIELDS, string>;

/** An entry with whatever is new about it: its species, the day's report. No operations if it is wrong. */
export function entryFor(
  reader: Reader,
  date: Day,
  typed: Typed,
  newId: () => RecordId
): { id: RecordId; ops: Create[]; problems: Partial<Typed> } {
  const values: Record<string, Value | undefined> = {};
  const problems: Partial<Typed> = {};
  for (const key of Object.keys(FIELDS) as (keyof Typed)[]) {
    values[key] = parseValue(FIELDS[key], typed[key]) ?? undefined;
    problems[key] = typedProblem(FIELDS[key], typed[key]);
  }
  const { code, name, count, bander } = values;
  const known = reader.withKey(species, { code });
  const namesake = reader
    .all(species)
    .find(({ fields }) => nameKey(fields.name) === nameKey(typed.name));
  if (known || problems.code) problems.name = undefined;
  else if (namesake) problems.name = `That species has the code ${namesake.fields.code}.`;
  if (Object.values(problems).some(Boolean)) return { id: '', ops: [], problems };

  const ops: Create[] = [];
  const create = (kind: Kind, fields: Fields): RecordId => {
    const id = newId();
    ops.push({ op: 'create', id, kind: kind.name, fields });
    return id;
  };
  const id = create(bandingEntry, {
    report: reader.withKey(report, { date })?.id ?? create(report, { date }),
    species: known?.id ?? create(species, { code, name }),
    count,
    bander
  });
  return { id, ops, problems };
}
