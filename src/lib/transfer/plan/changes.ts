import { isOwnKey } from '$lib/model/definitions/keys';
import { isLink, isSet } from '$lib/model/fields';
import { attachmentsLast } from '$lib/model/files/attachment';
import { newIdFor } from '$lib/model/ids';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import {
  differingFields,
  isEmpty,
  membersOf,
  type Fields,
  type RecordId,
  type StoredRecord,
  type Value
} from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import { uniqueKey } from '$lib/model/schema';
import { resolve } from '$lib/model/source';
import { nameKey } from '$lib/model/text';
import type { PlainRecord } from '../contents';
import type { Note } from '../findings';
import type { Candidate } from './pool';

/** One value of a record in the library that an import fills in, replaces or empties. */
export interface ValueChange {
  readonly name: string;
  readonly from?: Value;
  readonly to?: Value;
}

export function changesOf({ stored, seen = stored?.fields, fields }: Candidate): ValueChange[] {
  if (!seen || fields === seen) return [];
  return differingFields(seen, fields).map((name) => ({
    name,
    from: seen[name],
    to: fields[name]
  }));
}

/** Gathers what an import will do to a library. */
export class Changes {
  readonly skipped: Note[] = [];
  readonly warnings: Note[] = [];
  /** New records, in the order in which the files name them. */
  readonly added = new Map<RecordId, Candidate & { deleted?: boolean }>();
  /** Records that the files name and the library has. */
  readonly present = new Map<RecordId, Candidate & { stored: StoredRecord }>();

  constructor(
    readonly reader: Reader,
    readonly newId: () => RecordId
  ) {}

  create(kind: Kind, fields: Fields): Candidate {
    // Ids that run in a sequence would tie an anonymous record to the rest of its import.
    const candidate = { id: kind.anonymous ? newIdFor(kind) : this.newId(), kind, fields };
    this.added.set(candidate.id, candidate);
    return candidate;
  }

  /** Notes that the library has the record, as it is. */
  keep(stored: StoredRecord): void {
    const { id, fields } = stored;
    const { kind } = this.reader.schema.get(stored.kind);
    if (!this.present.has(id)) this.present.set(id, { id, kind, fields, stored });
  }

  /** Fills the candidate's empty fields and adds to its sets. Nothing is ever overwritten. */
  complete(candidate: Candidate, given: Fields): void {
    const { kind } = candidate;
    for (const [name, field] of Object.entries(kind.fields)) {
      const held = candidate.fields[name];
      let value = given[name];
      if (isEmpty(value) || value === held || (!isEmpty(held) && !isSet(field))) continue;
      // A text that was kept as it was typed has no members to add to.
      if (isSet(field) && !isEmpty(held) && !(Array.isArray(held) && Array.isArray(value)))
        continue;
      if (isSet(field) && !isEmpty(held)) {
        const known = membersOf(held).map(nameKey);
        const more = membersOf(value).filter((member) => !known.includes(nameKey(member)));
        value = [...membersOf(held), ...more];
      }
      const fields = { ...candidate.fields, [name]: value };
      const rekeyed = uniqueKey(kind, fields) !== uniqueKey(kind, candidate.fields);
      // An own value may be a choice that the import creates, or be kept as it was typed.
      const fits = field.own || !field.problem(value);
      if (fits && !kind.check?.(fields) && !rekeyed) candidate.fields = fields;
    }
    this.notePresent(candidate);
  }

  notePresent(candidate: Candidate): void {
    const { stored } = candidate;
    if (stored) this.present.set(stored.id, Object.assign(candidate, { stored }));
  }

  /** The new records, each kind after those that it points to. */
  records(): PlainRecord[] {
    const byKind = new Map(
      this.reader.schema.storedKinds.map(({ name }) => [name, [] as PlainRecord[]])
    );
    for (const { id, kind, fields, deleted } of this.added.values()) {
      // A list that is new has no place in the schema yet.
      if (!byKind.has(kind.name)) byKind.set(kind.name, []);
      byKind.get(kind.name)?.push({ id, kind: kind.name, fields: withoutEmpty(fields), deleted });
    }
    return [...byKind.keys()].sort(attachmentsLast).flatMap((name) => byKind.get(name) ?? []);
  }

  /** What creates the records. A link to one that comes later is set once both exist. */
  creations(records: readonly PlainRecord[]): Operation[] {
    const waiting = new Set(this.added.keys());
    const [ops, later]: [Operation[], Operation[]] = [[], []];
    for (const { id, kind: kindName, fields, deleted } of records) {
      const { kind } = this.reader.schema.get(kindName);
      const isReady = ([name, value]: [string, Value | undefined]): boolean => {
        const field = kind.fields[name];
        const mayLink = isOwnKey(name) || (field && isLink(field));
        return !mayLink || !membersOf(value).some((to) => waiting.has(to));
      };
      const entries = Object.entries(fields);
      const ready = entries.every(isReady) ? fields : Object.fromEntries(entries.filter(isReady));
      ops.push({ op: 'create', id, kind: kindName, fields: ready });
      // At once, so that its unique key is free for a live record further on.
      if (deleted) ops.push({ op: 'delete', id });
      if (ready !== fields) later.push(...editOperations(kind, id, ready, fields));
      waiting.delete(id);
    }
    return ops.concat(later);
  }

  /** What changes the records that are already there. */
  edits(): Operation[] {
    return [...this.present.values()].flatMap((candidate) => {
      const { kind, id, stored } = candidate;
      const changed = changesOf(candidate).map((change) => [
        change.name,
        this.#toStore(stored.fields[change.name], change)
      ]);
      if (!changed.length) return [];
      return editOperations(kind, id, stored.fields, {
        ...stored.fields,
        ...Object.fromEntries(changed)
      });
    });
  }

  /** Members that nobody could see, because they are in the trash, stay. */
  #toStore(held: Value | undefined, { from, to }: ValueChange): Value | undefined {
    if (!Array.isArray(held) || !(isEmpty(to) || Array.isArray(to))) return to;
    const [seen, wanted] = [membersOf(from), membersOf(to)];
    const now = (member: string): string => resolve(this.reader.source, member)?.id ?? member;
    const kept = held.filter((one) => !seen.includes(now(one)) || wanted.includes(now(one)));
    return [...kept, ...wanted.filter((one) => !kept.map(now).includes(one))];
  }
}
