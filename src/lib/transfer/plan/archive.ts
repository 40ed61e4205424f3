import {
  fieldIdOf,
  isOwnKey,
  listIdOf,
  listKind,
  ownKey,
  REVEALED,
  withIds
} from '$lib/model/definitions/keys';
import {
  fieldProblem,
  ownField,
  preference,
  typesOf,
  type OwnField
} from '$lib/model/definitions/kinds';
import { queryWithIds, savedView } from '$lib/model/definitions/saved-views';
import { isPlainText, storedProblem } from '$lib/model/definitions/types';
import { isLink, pointsTo, valueProblem, type LinkField } from '$lib/model/fields';
import { contentsOf, isAttachment, type Hash } from '$lib/model/files/attachment';
import { fieldOf, type Kind } from '$lib/model/kind';
import { isEmpty, membersOf, type Fields, type RecordId, type Value } from '$lib/model/record';
import { uniqueKey } from '$lib/model/schema';
import { resolve } from '$lib/model/source';
import type { Contents, PlainRecord } from '../contents';
import { quoted } from '../unreadable';
import type { Changes } from './changes';

function placeOf({ id, kind, fields }: PlainRecord): string {
  return `${kind.slice(0, 60)} ${typeof fields.name === 'string' ? quoted(fields.name) : id}`;
}

/** Brings an export's records in under their own ids, which is how a second import knows them. */
class ArchivePlan {
  readonly #byId: ReadonlyMap<RecordId, PlainRecord>;
  /** The id that each of the file's records has here. Empty for one that is skipped. */
  readonly #placed = new Map<RecordId, RecordId>();
  /** Those whose own values have yet to be brought in. */
  readonly #owed: PlainRecord[] = [];
  readonly #keyHolders = new Map<string, RecordId>();

  constructor(
    readonly changes: Changes,
    records: readonly PlainRecord[],
    private readonly hashes: ReadonlySet<Hash>
  ) {
    this.#byId = new Map(records.map((record) => [record.id, record]));
  }

  place(record: PlainRecord): RecordId {
    const known = this.#placed.get(record.id);
    if (known !== undefined) return known;
    const { reader, added } = this.changes;
    const kind = this.#kindNamed(record.kind);
    if (!kind) {
      const reason = 'This version does not know that kind of record.';
      return this.#skip(record, listIdOf(record.kind) ? 'Its list is not there.' : reason);
    }

    const id = this.#usableId(record.id, kind);
    const present = resolve(reader.source, id);
    this.#placed.set(record.id, present?.id ?? id);
    if (added.has(id)) return id;
    if (present) {
      if (present.state && !record.deleted)
        this.#warn(record, 'It is in the trash, and stays there.');
      this.changes.keep(present);
      return present.id;
    }

    const fields = this.#checkedFields(kind, record);
    if (typeof fields === 'string') return this.#skip(record, fields);
    if (
      isAttachment(record) &&
      !contentsOf({ fields }).every(({ hash }) => this.hashes.has(hash))
    ) {
      return this.#skip(record, 'Its file is not in the export.');
    }
    const key = uniqueKey(kind, fields);
    const stored = reader.withKey(kind, fields);
    const holder =
      stored?.id ?? (record.deleted ? undefined : this.#keyHolders.get(kind.name + key));
    if (stored)
      this.changes.complete(
        { id: stored.id, kind, fields: stored.fields, stored },
        record.deleted ? {} : fields
      );
    if (holder) this.#placed.set(record.id, holder);
    else added.set(id, { id, kind, fields, deleted: record.deleted });
    if (!holder || (stored && !record.deleted)) this.#owed.push(record);
    if (!holder && key !== undefined && !record.deleted) this.#keyHolders.set(kind.name + key, id);
    return holder ?? id;
  }

  /** These come last, since own links may go round in a circle. */
  placeOwnValues(): void {
    const { added, present } = this.changes;
    for (const record of this.#owed) {
      const id = this.place(record);
      const candidate = added.get(id) ?? present.get(id);
      const names = Object.keys(record.fields).filter(isOwnKey);
      if (!candidate || !names.length) continue;
      const values = names.flatMap((name) => this.#ownValue(record, candidate.kind, name));
      const revealed = membersOf(record.fields[REVEALED]).map((name) =>
        this.#nameHere(String(name))
      );
      if (candidate.kind.anonymous && revealed.length) values.push([REVEALED, revealed]);
      candidate.fields = { ...Object.fromEntries(values), ...candidate.fields };
    }
  }

  #ownValue(record: PlainRecord, kind: Kind, name: string): [string, Value][] {
    const { added, present, reader } = this.changes;
    const id = this.#linked(ownField.name, fieldIdOf(name) ?? '');
    const definition = added.get(id) ?? present.get(id) ?? reader.source.get(id);
    const given = record.fields[name];
    if (isEmpty(given)) return [];
    if (definition?.fields.kind !== kind.name) {
      this.#warn(
        record,
        'One of its values is of a field that is not there. The rest is imported.'
      );
      return [];
    }
    const problem = storedProblem(typesOf(definition as OwnField), given);
    if (problem) {
      this.#warn(record, `${definition.fields.name} ${problem}. The rest is imported.`);
      return [];
    }
    const mayBeText = (member: string): boolean =>
      isPlainText(typesOf(definition as OwnField), member);
    const members = membersOf(given).flatMap((member) => {
      const inFile = this.#byId.get(member);
      const here = inFile
        ? this.place(inFile)
        : mayBeText(member)
          ? member
          : resolve(reader.source, member)?.id;
      if (!here)
        this.#warn(
          record,
          `${definition.fields.name} refers to a record that is not there. The rest is imported.`
        );
      return here || [];
    });
    const value = Array.isArray(given)
      ? [...new Set(members)]
      : typeof given === 'string'
        ? members[0]
        : given;
    return isEmpty(value) ? [] : [[ownKey(id), value]];
  }

  /** What the file's names of lists and own fields are in the library. */
  #nameHere(text: string): string {
    return withIds(text, this.#idHere);
  }

  readonly #idHere = (id: RecordId): RecordId => {
    const inFile = this.#byId.get(id);
    return (inFile && this.place(inFile)) || id;
  };

  /** Without its own fields, whose values are checked against their definitions. */
  #kindNamed(name: string): Kind | undefined {
    const schema = this.changes.reader.schema.builtIn;
    const list = listIdOf(name);
    if (!list) return name === preference.name ? undefined : schema.find(name)?.kind;
    const id = this.#linked('ownList', list);
    return id ? schema.get(listKind(id)).kind : undefined;
  }

  /** An id that was deleted for good is spent. Its successor is the same on every import. */
  #usableId(id: RecordId, { name: kind }: Kind): RecordId {
    for (let turn = 0; ; turn++) {
      const next = turn ? `${id.slice(-56)}-${turn}` : id;
      const held = resolve(this.changes.reader.source, next);
      if (!held || held.kind === kind) return next;
    }
  }

  /** The values that can be stored, or the reason why the record cannot. */
  #checkedFields(kind: Kind, record: PlainRecord): Fields | string {
    const fields: Record<string, Value> = {};
    for (const [name, field] of Object.entries(kind.fields)) {
      let given = record.fields[name];
      if (kind === ownField && field.internal && typeof given === 'string')
        given = this.#nameHere(given);
      if (kind === savedView && name !== 'name' && typeof given === 'string')
        given = queryWithIds(given, this.#idHere);
      let problem = valueProblem(field, given);
      let value = problem ? undefined : given;
      if (isLink(field) && !isEmpty(value)) {
        const ids = membersOf(value).map((id) => this.#linked(field, id));
        if (ids.includes('')) problem = `${field.label} refers to a record that is not there.`;
        value = field.type === 'reference' ? ids[0] : [...new Set(ids.filter(Boolean))];
      }
      if (problem && field.required) return problem;
      if (problem) this.#warn(record, `${problem} The rest is imported.`);
      if (!isEmpty(value)) fields[name] = value;
    }
    if (kind === ownField) {
      const host = this.#kindNamed(String(record.fields.kind));
      const problem = host ? fieldProblem(host, String(fields.name)) : 'Its list is not there.';
      if (problem) return problem;
    }
    const isKnown = (name: string): boolean =>
      !!fieldOf(kind, name) || isOwnKey(name) || name === REVEALED;
    for (const name of Object.keys(record.fields).filter((one) => !isKnown(one))) {
      this.#warn(
        record,
        `This version does not know the field ${quoted(name)}. The rest is imported.`
      );
    }
    return kind.check?.(fields)?.message ?? fields;
  }

  /** The id here of a link's target, which is in the file or else in the library. */
  #linked(to: string | LinkField, id: RecordId): RecordId {
    const { schema } = this.changes.reader;
    const fits = ({ kind }: { kind: string }): boolean =>
      typeof to === 'string' ? kind === to : pointsTo(to, schema.findOrBare(kind)?.kind);
    const inFile = this.#byId.get(id);
    if (inFile) return fits(inFile) ? this.place(inFile) : '';
    const held = resolve(this.changes.reader.source, id);
    return held && fits(held) ? held.id : '';
  }

  #skip(record: PlainRecord, reason: string): '' {
    this.changes.skipped.push({ where: placeOf(record), reason });
    this.#placed.set(record.id, '');
    return '';
  }

  #warn(record: PlainRecord, reason: string): void {
    this.changes.warnings.push({ where: placeOf(record), reason });
  }
}

export function planArchive(changes: Changes, { records = [], files = [] }: Contents): void {
  const plan = new ArchivePlan(changes, records, new Set(files.map(({ hash }) => hash)));
  // A record in the trash may share its unique key with a live one, and must be created first.
  const keyed = ({ kind }: PlainRecord): boolean => !!changes.reader.schema.find(kind)?.kind.unique;
  const ordered = changes.reader.schema.storedKinds.flatMap(({ name }) =>
    records.filter((record) => record.kind === name && record.deleted && keyed(record))
  );
  for (const record of [...ordered, ...records]) plan.place(record);
  plan.placeOwnValues();
}
