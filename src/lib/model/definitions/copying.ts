import { isLink, isSet, type Field } from '../fields';
import type { Kind } from '../kind';
import { Layer } from '../layer';
import type { Operation } from '../mutation';
import { Reader } from '../reader';
import { membersOf, type Fields, type RecordId, type StoredRecord, type Value } from '../record';
import { applyMutation } from '../rules/apply';
import { listIdOf, listKind, ownKey } from './keys';
import { ownField, ownList, typesOf, type OwnField } from './kinds';
import { choicesNamed, choicesOf, fieldCreations, ownFieldsOf } from './operations';
import { readAs } from './reading';

/** Finds a space's definitions in another by their names, and creates those that it lacks. */
export class DefinitionCopier {
  readonly ops: Operation[] = [];
  /** The other space, with the definitions so far. */
  readonly #layer: Layer;
  readonly #to: Reader;

  constructor(
    private readonly from: Reader,
    to: Reader,
    private readonly newId: (kind: Kind) => RecordId
  ) {
    this.#layer = new Layer(to.source);
    this.#to = new Reader(to.schema, this.#layer);
  }

  /** The kind's name over there. A new list gets all the fields that need no other list. */
  kind(name: string): string {
    const list = this.from.get(ownList, listIdOf(name));
    if (!list) return name;
    const present = this.#to.withKey(ownList, list.fields);
    if (present) return listKind(present.id);
    const id = this.newId(ownList);
    this.#add([{ op: 'create', id, kind: ownList.name, fields: list.fields }]);
    for (const field of ownFieldsOf(this.from, name)) {
      if (!['link', 'links', 'total'].includes(field.fields.type))
        this.#field(field, field.fields.type);
    }
    return listKind(id);
  }

  /**
   * A stored value as the other space's field and value. One that does not fit its field goes as text.
   * @param idFor gives what stands for a linked record over there.
   */
  value(
    field: Field,
    stored: Value | undefined,
    idFor: (record: StoredRecord) => RecordId
  ): Fields {
    const definition = this.from.get(ownField, field.own?.id);
    const { value, misfit } = readAs(this.from, field, stored);
    if (!definition || (value ?? misfit) === undefined) return {};
    const id = this.#field(definition, misfit ? 'longText' : definition.fields.type);
    let ids: RecordId[] | undefined;
    if (isLink(field)) ids = this.from.some(field.to, membersOf(value)).map(idFor);
    else if ('choices' in field) {
      ids = this.#choices(
        id,
        membersOf(value).map((one) => field.choices[one] ?? one)
      );
    }
    return { [ownKey(id)]: misfit ?? (ids ? (isSet(field) ? ids : ids[0]) : value) };
  }

  /** @param type is that of a value which it must be able to hold. */
  #field(definition: OwnField, type: string): RecordId {
    const { name, unit, currency, decimals, to } = definition.fields;
    const kind = this.kind(definition.fields.kind);
    const target = to && this.from.schema.find(to) ? this.kind(to) : undefined;
    const present = this.#to.withKey(ownField, { name, kind });
    if (present) {
      // A link over there that points elsewhere can still hold these, as it can any text.
      const isElsewhere = type.startsWith('link') && present.fields.to !== target;
      const lacking = [type, ...(isElsewhere ? ['text'] : [])].filter(
        (one) => !typesOf(present).includes(one)
      );
      if (lacking.length)
        this.#add([{ op: 'add', id: present.id, field: 'types', values: lacking }]);
      return present.id;
    }
    const settings = {
      name,
      unit,
      currency,
      decimals,
      to: target,
      type: definition.fields.type,
      types: [type]
    };
    const creations = fieldCreations(this.#to, kind, [settings], () => this.newId(ownField));
    const [{ id }] = creations as [Operation & { id: RecordId }];
    this.#add(creations);
    const choices = choicesOf(this.from, definition.id);
    this.#choices(
      id,
      choices.map(({ fields }) => fields.name),
      choices.map(({ fields }) => fields.hue)
    );
    return id;
  }

  #choices(
    field: RecordId,
    names: readonly string[],
    hues: readonly (number | undefined)[] = []
  ): RecordId[] {
    const { ids, creations } = choicesNamed(this.#to, field, names, () => this.newId(ownField));
    this.#add(
      creations.map((op, at) => ({
        ...op,
        fields: { ...op.fields, hue: hues[at] ?? op.fields.hue }
      }))
    );
    return ids;
  }

  #add(ops: readonly Operation[]): void {
    // Whatever the rules refuse here they refuse again, with the reason, when the copy is saved.
    applyMutation(this.#layer, ops, { schema: this.#to.schema, at: 0, resent: true });
    this.ops.push(...ops);
  }
}
