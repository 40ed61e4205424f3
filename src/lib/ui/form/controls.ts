import { isOwnKey } from '$lib/model/definitions/keys';
import { isLink, isPart, type Field } from '$lib/model/fields';
import type { ChoiceField } from '$lib/model/fields/choice';
import type { ChoiceSetField } from '$lib/model/fields/choice-set';
import type { Inverse, Kind, Rows } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { nameKey } from '$lib/model/text';

export interface ValueControl {
  readonly type: 'value';
  readonly name: string;
  readonly label: string;
  readonly field: Field;
}

export interface LinkControl {
  /** One or many, picked from a list (`radios`, `ticks`) or typed (`name`, `names`). */
  readonly type: 'radios' | 'ticks' | 'name' | 'names';
  readonly name: string;
  readonly label: string;
  readonly target: Kind;
  /** The label of the text box, whose content is the name of a record to find or create. Empty for no box. */
  readonly textLabel: string;
  readonly required?: boolean;
  /** Absent where the link is stored in the target's records. */
  readonly field?: Field;
  /** The link is stored in the target's records, not in this one. */
  readonly inverse?: Inverse;
  /** This form's kind, if its records go under the one that is picked. */
  readonly hosts?: Kind;
  /** What a new record of the target needs besides its name. */
  readonly details: readonly ValueControl[];
}

/** Parts of the record, each a row of text boxes. */
export interface RowsControl extends Rows {
  readonly type: 'rows';
  readonly name: string;
  readonly target: Kind;
  readonly cells: readonly (ValueControl | LinkControl)[];
}

/** An own field's choices, which are picked or typed. One that is not there yet is added. */
export interface ChoicesControl {
  readonly type: 'choices';
  readonly name: string;
  readonly label: string;
  readonly field: ChoiceField | ChoiceSetField;
  /** It takes only the choices that are there. */
  readonly isClosed?: boolean;
}

export type FieldControl = ValueControl | LinkControl | ChoicesControl;

export type Control = FieldControl | RowsControl;

/** An own field as a form asks for it. */
function asAsked(kind: Kind, field: Field): Field {
  if (!field.own) return field;
  const audience = field.own.isPublic ? 'Other members see this.' : 'Other members never see this.';
  const hint = [field.hint, kind.anonymous && audience].filter(Boolean).join(' ');
  return { ...field, required: field.own.isRequired, hint: hint || undefined } as Field;
}

/** Whether a name, and perhaps some details, are all that a new record needs. */
const isQuicklyMade = ({ fields, rows }: Kind): boolean =>
  !rows && Object.values(fields).every((field) => !field.required || !isLink(field));

function detailsFor({ fields, singular }: Kind): ValueControl[] {
  return Object.entries(fields)
    .filter(([name, field]) => name !== 'name' && field.required && !isLink(field))
    .map(([name, field]) => {
      const label = `New ${singular} ${field.label.toLowerCase()}`;
      return { type: 'value', name, label, field: { ...field, label } };
    });
}

/** A kind's form, from its declaration. What a record is a part of is given, unless it says to ask. */
export function controlsOf(schema: Schema, kind: Kind): Control[] {
  const link = (name: string, declared: string, to: string, many: boolean): LinkControl => {
    const { by, label = declared, create } = kind.form?.links?.[name] ?? {};
    const target = schema.get(to).kind;
    const details = detailsFor(target);
    if (by === 'name')
      return { type: many ? 'names' : 'name', name, label, target, textLabel: label, details };
    const textLabel = isQuicklyMade(target) ? (create ?? `New ${target.singular} name`) : '';
    return { type: many ? 'ticks' : 'radios', name, label, target, textLabel, details };
  };

  const fields = Object.entries(kind.fields)
    .filter(([, field]) => field.type !== 'total')
    .filter(([name, field]) => !field.internal && (!isPart(field) || kind.form?.links?.[name]))
    .map(([name, declared]): Control => {
      const field = asAsked(kind, declared);
      // A new choice or linked record is signed and seen by all, and would give its author away.
      const isClosed = !!field.own && !!kind.anonymous;
      if (field.own && 'choices' in field)
        return { type: 'choices', name, label: field.label, field, isClosed };
      if (!isLink(field)) return { type: 'value', name, label: field.label, field };
      const control = link(name, field.label, field.to, field.type === 'referenceSet');
      const isHost = schema.get(kind.name).parents[0]?.name === name;
      // Several links may lead to one kind, and each box must say whose it is.
      const isVague = field.own && nameKey(field.label) !== nameKey(control.target.singular);
      const textLabel =
        isVague && control.textLabel
          ? `New ${control.target.singular} for ${field.label}`
          : control.textLabel;
      return {
        ...control,
        textLabel: isClosed ? '' : textLabel,
        field,
        required: field.required,
        hosts: isHost ? kind : undefined
      };
    });
  const inverses = Object.entries(kind.inverses ?? {}).map(([name, inverse]) => ({
    ...link(name, inverse.label, inverse.kind, true),
    inverse
  }));

  const rows = Object.entries(kind.rows ?? {}).map(([name, declared]): RowsControl => {
    const target = schema.get(declared.kind).kind;
    const cells = controlsOf(schema, target).filter(
      (cell) => cell.type !== 'rows' && cell.type !== 'choices'
    );
    return { ...declared, type: 'rows', name, target, cells };
  });

  const first = kind.form?.first ?? [];
  const place = ({ name }: Control): number =>
    first.includes(name) ? first.indexOf(name) : first.length + Number(isOwnKey(name));
  return [...fields, ...inverses, ...rows].sort((a, b) => place(a) - place(b));
}
