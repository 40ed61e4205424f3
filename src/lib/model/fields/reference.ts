import { isId, type RecordId } from '../record';
import type { FieldBase, FieldOptions } from './field';
import { setProblem } from './set';

export interface ReferenceField extends FieldBase<RecordId> {
  readonly type: 'reference';
  /** The name of the kind that it points to. */
  readonly to: string;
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
