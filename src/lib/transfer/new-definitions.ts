import { v7 as newId } from 'uuid';
import { listKind } from '$lib/model/definitions/keys';
import { allLists, fieldsOn, ownList, typesOf } from '$lib/model/definitions/kinds';
import type { OwnField } from '$lib/model/definitions/kinds';
import { fieldCreations, hueAt } from '$lib/model/definitions/operations';
import { readerOf } from '$lib/model/definitions/space-schema';
import type { Kind } from '$lib/model/kind';
import { Layer } from '$lib/model/layer';
import { limits } from '$lib/model/limits';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Fields, RecordId, StoredRecord } from '$lib/model/record';

/** The type under which a field holds a value that is kept as it was typed. */
const ANY_TEXT = 'longText';

/** The lists and fields that an import's tables need, and that the library lacks. */
export class NewDefinitions {
  /** The library as it would be with them. */
  reader: Reader;
  /** What lets the library's own fields hold values that are not of their type. */
  readonly widenings: Operation[] = [];
  readonly #layer: Layer;

  constructor(readonly library: Reader) {
    this.reader = library;
    this.#layer = new Layer(library.source);
  }

  get records(): StoredRecord[] {
    return [...this.#layer.changes.all()];
  }

  has(id: RecordId | undefined): boolean {
    return !!id && !!this.#layer.changes.get(id);
  }

  /** The kind of the list with this name, if there is one. */
  findList(name: string): Kind | undefined {
    const list = this.reader.withKey(ownList, { name });
    return list && this.reader.schema.get(listKind(list.id)).kind;
  }

  /** Nothing comes back if the space has as many lists as it may. */
  addList(name: string): Kind | undefined {
    const { length } = this.#layer.find(allLists, '');
    if (length >= limits.listsPerSpace) return undefined;
    const fields = { name, icon: 'List', hue: hueAt(length) };
    this.#add([{ id: newId(), kind: ownList.name, fields }]);
    return this.findList(name);
  }

  /** How many more fields the kind can have. */
  roomOn(kind: Kind): number {
    return limits.ownFieldsPerKind - this.#layer.find(fieldsOn, kind.name).length;
  }

  addFields(kind: Kind, settings: readonly Fields[]): void {
    if (settings.length) this.#add(fieldCreations(this.reader, kind.name, settings, newId));
  }

  acceptAnyText(id: RecordId): void {
    const field = this.#layer.get(id) as OwnField;
    if (typesOf(field).includes(ANY_TEXT)) return;
    if (this.has(id)) {
      this.#layer.put({
        ...field,
        fields: { ...field.fields, types: [...typesOf(field), ANY_TEXT] }
      });
    } else if (!this.widenings.some((op) => op.id === id)) {
      this.widenings.push({ op: 'add', id, field: 'types', values: [ANY_TEXT] });
    }
  }

  #add(records: readonly Pick<StoredRecord, 'id' | 'kind' | 'fields'>[]): void {
    for (const { id, kind, fields } of records) {
      this.#layer.put({ id, kind, fields, created: 0, updated: 0 });
    }
    this.reader = readerOf(this.library.schema, this.#layer);
  }
}
