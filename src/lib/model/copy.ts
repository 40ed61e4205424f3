import { DefinitionCopier } from './definitions/copying';
import { isOwnKey, REVEALED } from './definitions/keys';
import { isLink, isPart } from './fields';
import { takesFiles } from './files/attachment';
import { attachmentsOf } from './files/gallery';
import { fieldOf, type Kind } from './kind';
import type { Operation } from './mutation';
import { withParts } from './parts';
import type { Reader } from './reader';
import { isEmpty, type Fields, type RecordId, type StoredRecord, type Value } from './record';
import { editOperations } from './recreate';
import { nameKey } from './text';

/** The fields by which two records of a kind are taken for one. */
const namingFields = (kind: Kind): readonly string[] =>
  kind.unique ?? kind.identity?.same ?? (fieldOf(kind, 'name') ? ['name'] : []);

const textOf = (value: Value | undefined): string => nameKey(String(value ?? ''));

const keyOf = (kind: Kind, fields: Fields): string =>
  namingFields(kind)
    .map((name) => textOf(fields[name]))
    .join('\n');

class Copier {
  readonly ops: Operation[] = [];
  readonly definitions: DefinitionCopier;
  readonly offered = new Map<StoredRecord, string[]>();
  /** From a record's id in the source to that of its copy, or of what stands for it. */
  readonly #ids = new Map<RecordId, RecordId>();
  readonly #present = new Map<string, Map<string, StoredRecord[]>>();
  /** Own values that have yet to be copied: the original, its copy, and their names. */
  readonly #owed: [StoredRecord, RecordId, string[]][] = [];

  constructor(
    private readonly from: Reader,
    private readonly to: Reader,
    private readonly newId: (kind: Kind) => RecordId,
    private readonly withDetails: boolean
  ) {
    this.definitions = new DefinitionCopier(from, to, newId);
  }

  copy(record: StoredRecord, names = Object.keys(record.fields)): RecordId {
    const fields = this.#fields(record, names);
    const id = this.newId(this.from.schema.get(record.kind).kind);
    this.#ids.set(record.id, id);
    this.ops.push({ op: 'create', id, kind: this.definitions.kind(record.kind), fields });
    this.#owed.push([record, id, names.filter(isOwnKey)]);
    return id;
  }

  /** These come last, since own links may go round in a circle. It yields after each record. */
  *copyOwnValues(): Generator<void> {
    for (const [record, id, names] of this.#owed) {
      const { kind } = this.from.schema.get(record.kind);
      const values = names.map((name) => {
        const field = fieldOf(kind, name);
        const idFor = (other: StoredRecord): RecordId => this.#target(other, false);
        return field ? this.definitions.value(field, record.fields[name], idFor) : {};
      });
      yield void this.ops.push(
        ...editOperations(
          this.from.schema.builtIn.get(record.kind).kind,
          id,
          {},
          Object.assign({}, ...values)
        )
      );
    }
  }

  #fields(record: StoredRecord, names: readonly string[]): Fields {
    const { kind } = this.from.schema.get(record.kind);
    const fields: Record<string, Value> = {};
    for (const name of names.filter((one) => !isOwnKey(one) && one !== REVEALED)) {
      const field = fieldOf(kind, name);
      let value = record.fields[name];
      if (field && isLink(field)) {
        const ids = this.from.linked(record, name).map((one) => this.#target(one, isPart(field)));
        value = field.type === 'referenceSet' && ids.length ? ids : ids[0];
      }
      if (value !== undefined) fields[name] = value;
    }
    return fields;
  }

  /** @param isNeeded is for what a part cannot do without, as an entry needs its song. */
  #target(record: StoredRecord, isNeeded: boolean): RecordId {
    const known = this.#ids.get(record.id);
    if (known) return known;
    const twin = this.#twinOf(record);
    if (isNeeded) return twin?.id ?? this.#copyWithFiles(record);

    // Unless asked, a pet takes its owner's name along, and not their address.
    const { kind } = this.from.schema.get(record.kind);
    const names = Object.keys(kind.fields).filter((name) => !isEmpty(record.fields[name]));
    const least = names.filter(
      (name) => kind.fields[name]?.required || namingFields(kind).includes(name)
    );
    const details = names.filter((name) => !least.includes(name) && this.#lacks(twin, kind, name));
    if (details.length) this.offered.set(record, details);
    if (!twin) return this.copy(record, this.withDetails ? names : least);

    this.#ids.set(record.id, twin.id);
    const gaps = this.withDetails ? this.#fields(record, details) : {};
    this.ops.push(...editOperations(kind, twin.id, {}, gaps));
    if (this.withDetails) this.#owed.push([record, twin.id, details.filter(isOwnKey)]);
    return twin.id;
  }

  /** A playlist that came without its songs' audio would not play. */
  #copyWithFiles(record: StoredRecord): RecordId {
    const id = this.copy(record);
    if (takesFiles(this.from.schema.get(record.kind).kind))
      for (const file of attachmentsOf(this.from, record)) this.copy(file);
    return id;
  }

  /** Own fields have other ids in the other space, and are known there by their labels. */
  #lacks(twin: StoredRecord | undefined, kind: Kind, name: string): boolean {
    if (!twin || !isOwnKey(name)) return isEmpty(twin?.fields[name]);
    const label = nameKey(kind.fields[name]?.label ?? '');
    return Object.entries(this.to.schema.get(twin.kind).kind.fields).every(
      ([key, field]) => nameKey(field.label) !== label || isEmpty(twin.fields[key])
    );
  }

  #twinOf(record: StoredRecord): StoredRecord | undefined {
    const { kind, parents } = this.from.schema.get(record.kind);
    // A name alone says nothing about a part, which belongs somewhere.
    if (!namingFields(kind).length || (parents.length && !kind.unique)) return undefined;
    const named =
      this.#byKey(kind).get(keyOf(kind, this.#fields(record, namingFields(kind)))) ?? [];
    // Two owners may share a name, and a wrong guess is worse than a third.
    if (!kind.identity) return named.length === 1 ? named[0] : undefined;
    const agrees = (other: StoredRecord, name: string): boolean => {
      const [own, theirs] = [textOf(record.fields[name]), textOf(other.fields[name])];
      return !own || !theirs || own === theirs;
    };
    return named.find((other) => kind.identity?.unless.every((name) => agrees(other, name)));
  }

  #byKey(kind: Kind): Map<string, StoredRecord[]> {
    let byKey = this.#present.get(kind.name);
    if (byKey) return byKey;
    this.#present.set(kind.name, (byKey = new Map()));
    for (const record of this.to.all({ ...kind, name: this.definitions.kind(kind.name) })) {
      const key = keyOf(kind, record.fields);
      byKey.set(key, [...(byKey.get(key) ?? []), record]);
    }
    return byKey;
  }
}

export interface Copy {
  readonly id: RecordId;
  readonly ops: readonly Operation[];
  /** The linked records that have details which the other space lacks, with those fields' names. */
  readonly offered: ReadonlyMap<StoredRecord, readonly string[]>;
}

/**
 * What makes a copy of records and their parts in another space, under new ids. What they refer to
 * is reused if that space has it, and comes along if not. It yields between steps, and returns the
 * copy, whose id is that of the first record.
 * @param withDetails brings linked records whole. One that is there already only has its gaps filled.
 */
export function* copySteps(
  from: Reader,
  records: readonly StoredRecord[],
  to: Reader,
  newId: (kind: Kind) => RecordId,
  withDetails = false
): Generator<void, Copy> {
  const copier = new Copier(from, to, newId, withDetails);
  let id = '';
  for (const record of records) {
    const [copy = ''] = withParts(from, record).map((one) => copier.copy(one));
    id ||= copy;
    yield;
  }
  yield* copier.copyOwnValues();
  return { id, ops: [...copier.definitions.ops, ...copier.ops], offered: copier.offered };
}

/** The same in one go, for a record or a few. */
export function copyOf(
  from: Reader,
  records: StoredRecord | readonly StoredRecord[],
  to: Reader,
  newId: (kind: Kind) => RecordId,
  withDetails = false
): Copy {
  const steps = copySteps(from, [records].flat(), to, newId, withDetails);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
