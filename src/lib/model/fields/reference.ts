import { isId, type RecordId } from '../record';
import type { FieldBase, FieldOptions } from './field';
import { setProblem } from './set';

/** As much of a kind as decides what may point to it. */
export interface Target {
  readonly name: string;
  readonly path?: string;
  readonly takesFiles?: boolean;
  readonly anonymous?: boolean;
}

export interface ReferenceField extends FieldBase<RecordId> {
  readonly type: 'reference';
  /** The name of the kind that it points to. It is empty where `accepts` says instead. */
  readonly to: string;
  accepts?(kind: Target): boolean;
  /** The record is hidden while its target is in the trash, and purged along with it. */
  readonly part?: boolean;
}

export interface ReferenceSetField extends FieldBase<RecordId[]> {
  readonly type: 'referenceSet';
  readonly to: string;
}

const idProblem = (value: unknown): string | undefined =>
  isId(value) ? undefined : 'must refer to a record';

/** One record of another kind, or none. */
export function reference(label: string, to: string, options?: FieldOptions): ReferenceField {
  return {
    type: 'reference',
    label,
    to,
    problem: idProblem,
    parse: (typed) => typed,
    format: (id) => id,
    ...options
  };
}

/** The record that this one is a part of, as an entry is of its playlist. */
export function partOf(label: string, to: string): ReferenceField & { required: true } {
  return { ...reference(label, to), part: true, required: true };
}

/** As `partOf`, for what can be a part of records of many kinds. */
export function partOfAny(
  label: string,
  accepts: (kind: Target) => boolean
): ReferenceField & { required: true } {
  return { ...partOf(label, ''), accepts };
}

export const pointsTo = (
  field: ReferenceField | ReferenceSetField,
  kind: Target | undefined
): boolean => !!kind && ('accepts' in field ? !!field.accepts?.(kind) : field.to === kind.name);

/** A plain many-to-many link. */
export function referenceSet(label: string, to: string, options?: FieldOptions): ReferenceSetField {
  return {
    type: 'referenceSet',
    label,
    to,
    problem: (value) => setProblem(value, idProblem),
    parse: (typed) => typed.split(','),
    format: (ids) => ids.join(','),
    ...options
  };
}
