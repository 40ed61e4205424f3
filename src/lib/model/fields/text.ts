import { limits } from '../limits';
import type { FieldBase, FieldOptions } from './field';
import { setProblem } from './set';

export type TextStyle = 'line' | 'paragraphs' | 'phone' | 'email' | 'location';

export interface TextField extends FieldBase<string> {
  readonly type: 'text';
  readonly style: TextStyle;
  /** Common values to offer while typing. Anything else is accepted too. */
  readonly suggestions?: readonly string[];
}

export interface TextSetField extends FieldBase<string[]> {
  readonly type: 'textSet';
}

type TextOptions = FieldOptions & Partial<Pick<TextField, 'style' | 'suggestions'>>;

export function textProblem(value: unknown, style: TextStyle): string | undefined {
  if (typeof value !== 'string') return 'must be text';
  const most = style === 'paragraphs' || style === 'location' ? limits[style] : limits.line;
  if (value.length > most) return `is too long: at most ${most.toLocaleString('en')} characters`;
  if (value.includes('\0')) return 'contains a NUL character, which cannot be stored';
  if (/\p{Surrogate}/u.test(value)) return 'contains half of a character, which cannot be stored';
  if (value.trim() === '') return 'must not be blank';
  if (style !== 'paragraphs' && /[\r\n]/.test(value)) return 'must be a single line';
  if (style === 'email' && !/^[^\s@]+@[^\s@]+$/.test(value)) {
    return 'must be an address like name@example.com';
  }
}

export function text<const O extends TextOptions = object>(
  label: string,
  options?: O
): TextField & O {
  const style = options?.style ?? 'line';
  const field: TextField = {
    type: 'text',
    label,
    style,
    problem: (value) => textProblem(value, style),
    parse: (typed) => typed.trim(),
    format: (value) => value
  };
  return Object.assign(field, options);
}

/** Several short texts, typed with commas between them. */
export function textSet(label: string, options?: FieldOptions): TextSetField {
  return {
    type: 'textSet',
    label,
    problem: (value) => setProblem(value, (member) => textProblem(member, 'line')),
    parse: (typed) =>
      [...new Set(typed.split(/[,;\n]/).map((part) => part.trim()))].filter(Boolean),
    format: (value) => value.join(', '),
    ...options
  };
}
