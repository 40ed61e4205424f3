import { choicesNamed } from '$lib/model/definitions/operations';
import { isLink, isSet, type Field } from '$lib/model/fields';
import type { Kind } from '$lib/model/kind';
import type { Operation } from '$lib/model/mutation';
import type { Reader } from '$lib/model/reader';
import type { Value } from '$lib/model/record';
import { editOperations, withoutEmpty } from '$lib/model/recreate';
import { CHOICES } from './definition-edits';
import type { Dice } from './dice';
import { Editor } from './edits';

/** Where the type allows it no two are the same, so that one cannot stand in for a lost one. */
function plainValue(field: Field, held: Value | undefined, dice: Dice): Value {
  const count = dice.below(1_000_000);
  const moment = new Date((count * 86_460_000) / 10).toISOString();
  switch (field.type) {
    case 'text':
      if (field.style === 'email') return `${count}@example.com`;
      if (field.style === 'url') return `https://example.com/${count}`;
      if (field.merges && String(held).startsWith('Line')) return `${held}\nLine ${count}`;
      // The second has the shape of an id.
      return field.merges ? `Line ${count}` : dice.pick([`No. ${count}`, `kennel-${count}`]);
    case 'date':
      return moment.slice(0, 10);
    case 'dateTime':
      return moment.slice(0, 16);
    case 'flag':
      return true;
    case 'rating':
      return 1 + (count % 5);
    default:
      return field.type === 'duration' ? count % 80_000 : count / 4;
  }
}

/** An undo gives way to a value that it has not seen. */
function asUndo(op: Operation): Operation {
  if (op.op !== 'update') return op;
  const changes = Object.entries(op.changes).map(([name, one]) => [
    name,
    { ...one, onlyIfSeen: true }
  ]);
  return { ...op, changes: Object.fromEntries(changes) };
}

/** Fills in or empties own fields of one record, new or not, by the schema that `reader` has. */
export function valueEdit(reader: Reader, hosts: readonly Kind[], newId: () => string, dice: Dice) {
  const editor = new Editor(reader, hosts, newId, dice);
  const ownFields = ({ name }: Kind) =>
    Object.entries(reader.schema.get(name).kind.fields).filter(
      ([, { own, type }]) => own && type !== 'total'
    );

  function valueFor(field: Field, held: Value | undefined) {
    if (!isLink(field) && !('choices' in field)) return plainValue(field, held, dice);
    let member: string;
    if (isLink(field)) member = editor.target(field.to);
    else {
      // A name that the field lacks becomes a choice, as it does in a form.
      const names = [...Object.values(field.choices), dice.pick(CHOICES)];
      const { ids, creations } = choicesNamed(reader, field.own.id, [dice.pick(names)], newId);
      editor.ops.push(...creations);
      [member] = ids;
    }
    const kept = Array.isArray(held) ? held.filter(() => dice.below(3)) : [];
    return isSet(field) ? [...new Set([...kept, member])] : member;
  }

  const withFields = hosts.filter((one) => ownFields(one).length);
  const kind = dice.pick(withFields.length ? withFields : hosts);
  const records = reader.all(kind);
  const record = records.length && dice.below(5) ? dice.pickRecord(records) : undefined;
  const wanted = { ...record?.fields };
  const chosen = new Set([0, 1].map(() => dice.pick([...ownFields(kind).keys()])));
  for (const [name, field] of ownFields(kind).filter((_, index) => chosen.has(index))) {
    wanted[name] = dice.below(8) ? valueFor(field, wanted[name]) : undefined;
  }
  if (record) {
    const ops = editOperations(kind, record.id, record.fields, wanted);
    editor.ops.push(...(dice.below(5) ? ops : ops.map(asUndo)));
  } else editor.create(kind, withoutEmpty(wanted));
  return editor.ops;
}
