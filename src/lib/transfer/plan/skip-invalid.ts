import { Layer } from '$lib/model/layer';
import type { RecordId } from '$lib/model/record';
import { disagreement } from '$lib/model/rules/keys';
import { quoted } from '../unreadable';
import type { Changes } from './changes';

/** Skips the new records that are wrong only in view of others, and their parts with them. */
export function skipInvalid({ reader, added, skipped }: Changes): void {
  const { schema } = reader;
  const withKeys = new Layer(reader.source);
  const hasRows = new Set<string>();
  for (const { kind, fields, deleted } of added.values()) {
    const [whole] = deleted ? [] : schema.get(kind.name).parents;
    if (whole && schema.find(whole.field.to)?.kind.rows)
      hasRows.add(`${kind.name} ${fields[whole.name]}`);
  }

  const gone = new Set<RecordId>();
  const skip = (id: RecordId, reason: string): void => {
    const { kind, fields } = added.get(id) ?? {};
    skipped.push({
      where: `${kind?.singular} ${fields?.name ? quoted(String(fields.name)) : id}`,
      reason
    });
    added.delete(id);
    gone.add(id);
  };
  for (const { id, kind, fields, deleted } of added.values()) {
    if (!kind.rows && !kind.alsoUnique) continue;
    const record = { id, kind: kind.name, fields, created: 0, updated: 0 };
    const lacking = Object.values(kind.rows ?? {}).find(
      (rows) => rows.atLeastOne && !deleted && !hasRows.has(`${rows.kind} ${id}`)
    );
    // One for the trash is created first, and so meets only the library's keys.
    const source = deleted ? reader.source : withKeys;
    const reason =
      lacking?.atLeastOne ??
      disagreement(source, schema.get(kind.name), record, undefined)?.message;
    if (reason) skip(id, reason);
    else if (!deleted) withKeys.put(record);
  }

  for (let count = 0; count < gone.size;) {
    count = gone.size;
    for (const { id, kind, fields } of added.values()) {
      const lost = schema.get(kind.name).parents.find(({ name }) => gone.has(String(fields[name])));
      if (lost) skip(id, `Its ${lost.field.label.toLowerCase()} is skipped.`);
    }
  }
}
