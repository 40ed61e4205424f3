import { isLink, isPart, type Field } from '$lib/model/fields';
import type { Inverse, Kind } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';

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
  /** The label of the text box, whose content is the name of a record to find or create. */
  readonly textLabel: string;
  readonly required?: boolean;
  /** The link is stored in the target's records, not in this one. */
  readonly inverse?: Inverse;
}

export type Control = ValueControl | LinkControl;

/** A kind's form, from its declaration. What a record is a part of is given, not asked for. */
export function controlsOf(schema: Schema, kind: Kind): Control[] {
  const link = (name: string, declared: string, to: string, many: boolean): LinkControl => {
    const { by, label = declared, create } = kind.form?.links?.[name] ?? {};
    const target = schema.get(to).kind;
    if (by === 'name')
      return { type: many ? 'names' : 'name', name, label, target, textLabel: label };
    const textLabel = create ?? `New ${target.singular} name`;
    return { type: many ? 'ticks' : 'radios', name, label, target, textLabel };
  };

  const own = Object.entries(kind.fields)
    .filter(([, field]) => !field.internal && !isPart(field))
    .map(([name, field]): Control => {
      if (!isLink(field)) return { type: 'value', name, label: field.label, field };
      const control = link(name, field.label, field.to, field.type === 'referenceSet');
      return { ...control, required: field.required };
    });
  const inverses = Object.entries(kind.inverses ?? {}).map(([name, inverse]) => ({
    ...link(name, inverse.label, inverse.kind, true),
    inverse
  }));

  const first = kind.form?.first ?? [];
  const place = ({ name }: Control): number =>
    first.includes(name) ? first.indexOf(name) : first.length;
  return [...own, ...inverses].sort((a, b) => place(a) - place(b));
}
