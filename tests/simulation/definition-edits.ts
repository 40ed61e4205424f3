import { ownKey } from '$lib/model/definitions/keys';
import { ownChoice, ownField, ownList, type OwnField } from '$lib/model/definitions/kinds';
import {
  choiceEdit,
  choicesNamed,
  fieldCreations,
  fieldEdit
} from '$lib/model/definitions/operations';
import { retyping } from '$lib/model/definitions/retyping';
import { savedView } from '$lib/model/definitions/saved-views';
import { TYPE_LABELS } from '$lib/model/definitions/types';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Fields, StoredRecord } from '$lib/model/record';
import { editOperations } from '$lib/model/recreate';
import type { Dice } from './dice';

/** Few, and spelt in several ways, so that the definitions of two devices merge. */
const LISTS = ['Books', 'books ', 'Vets'];
const FIELDS = ['Stage', 'STAGE', 'Kennel', 'kennel ', '__proto__', '🐾'];
export const CHOICES = ['Red', 'red', 'Green', 'Blue'];

/** Those with rules of their own come up more often. */
const TYPES = [
  ...Object.keys(TYPE_LABELS),
  'choice',
  'choice',
  'choices',
  'choices',
  'link',
  'links',
  'longText'
];

/** Changes lists, fields, choices and views, as someone might who sees what `reader` shows. */
export class Definer {
  constructor(
    private readonly reader: Reader,
    private readonly hosts: readonly Kind[],
    private readonly newId: () => string,
    private readonly dice: Dice
  ) {}

  anyChange(): Operation[] {
    const { reader, dice } = this;
    if (!dice.below(10)) return this.#newView();
    const kind = dice.pick([ownList, ownField, ownField, ownField, ownField, ownChoice]);
    const stored = reader.stored(kind);
    if (!stored.length || !dice.below(5)) {
      return kind === ownList ? this.newList() : this.newField();
    }
    const record = dice.pickRecord(stored);
    const { id, state, fields } = record;
    const choice = dice.below(14);
    if (state) return [{ op: choice < 10 ? 'restore' : 'purge', id }];
    if (choice < 2) return [{ op: 'delete', id }];
    if (choice < 3)
      return [
        { op: 'delete', id },
        { op: 'purge', id }
      ];
    const siblings = stored.filter(
      (one) => one.id !== id && one.fields.kind === fields.kind && one.fields.field === fields.field
    );
    if (siblings.length && choice < (kind === ownField ? 5 : 9)) {
      return [{ op: 'merge', id, into: dice.pickRecord(siblings).id }];
    }
    return kind === ownField ? this.#changeField(record as OwnField) : this.#rename(record);
  }

  newList(): Operation[] {
    const fields = { name: this.dice.pick(LISTS) };
    return [{ op: 'create', id: this.newId(), kind: ownList.name, fields }];
  }

  newField(): Operation[] {
    const { reader, dice, newId } = this;
    const kind = dice.pick(this.hosts).name;
    const settings = { name: dice.pick(FIELDS), ...this.#type(kind) };
    const [field] = fieldCreations(reader, kind, [settings], newId);
    const names = String(field.fields.type).startsWith('choice')
      ? CHOICES.slice(dice.below(3), 3)
      : [];
    return [field, ...choicesNamed(reader, field.id, names, newId).creations];
  }

  #newView(): Operation[] {
    const fields = { name: this.dice.pick(LISTS), kind: this.dice.pick(this.hosts).name };
    return [{ op: 'create', id: this.newId(), kind: savedView.name, fields }];
  }

  #rename(record: StoredRecord) {
    const { id, kind, fields } = record;
    return kind === ownList.name
      ? editOperations(ownList, id, fields, { ...fields, name: this.dice.pick(LISTS) })
      : choiceEdit(record, { name: this.dice.pick(CHOICES) });
  }

  #changeField(field: OwnField) {
    const { reader, dice, newId } = this;
    const choice = dice.below(6);
    if (choice === 0) return fieldEdit(field, { name: dice.pick(FIELDS) });
    if (choice === 1) return fieldEdit(field, { required: !field.fields.required || undefined });
    const changes = this.#type(field.fields.kind);
    const offered = dice.below(2) ? retyping(reader, field, changes, true, newId).offered : [];
    return [...fieldEdit(field, changes), ...offered];
  }

  /** A type, with the settings that it needs. */
  #type(kind: string): Fields {
    const type = this.dice.pick(TYPES);
    if (type.startsWith('link')) return { type, to: this.dice.pick(this.hosts).name };
    const links = this.reader.all(ownField).filter(({ fields }) => fields.to === kind);
    if (type !== 'total' || !links.length) return { type };
    const { id, fields } = this.dice.pickRecord(links);
    return { type, total: 'count', through: `from ${fields.kind}.${ownKey(id)}` };
  }
}
