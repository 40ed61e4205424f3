import { limits } from '../limits';
import type { FieldBase, FieldOptions } from './field';
import { setProblem } from './set';

export type TextStyle = 'line' | 'paragraphs' | 'phone' | 'email' | 'location' | 'url';

interface Lettering {
  /** It is stored in this case, whatever was typed. */
  readonly letters?: 'upper' | 'lower';
}

export interface TextField extends FieldBase<string>, Lettering {
  readonly type: 'text';
  readonly style: TextStyle;
  /** Common values to offer while typing. Anything else is accepted too. */
  readonly suggestions?: readonly string[];
  /** Concurrent edits to different lines both stay. */
  readonly merges?: boolean;
  /** In characters, where the style's own limit is too generous. */
  readonly longest?: number;
  /** For a code. Its message reads "must be `words`, like `example`". */
  readonly shape?: { readonly pattern: RegExp; readonly words: string; readonly example: string };
}

export interface TextSetField extends FieldBase<string[]>, Lettering {
  readonly type: 'textSet';
}

type TextOptions = FieldOptions &
  Lettering &
  Partial<Pick<TextField, 'style' | 'suggestions' | 'merges' | 'longest' | 'shape'>>;

export function inLetters({ letters }: Lettering, text: string): string {
  if (!letters) return text;
  return (letters === 'upper' ? text.toUpperCase() : text.toLowerCase()).trim().normalize('NFC');
}

function formProblem(text: string, options: TextOptions): string | undefined {
  const { shape, longest = Infinity, letters } = options;
  if (text.length > longest) return `is too long: at most ${longest} characters`;
  if (shape && !shape.pattern.test(text)) return `must be ${shape.words}, like ${shape.example}`;
  if (inLetters(options, text) !== text) return `must be in ${letters} case, with no space around`;
}

const LONGEST: Partial<Record<TextStyle, number>> = {
  paragraphs: limits.paragraphs,
  location: limits.location,
  url: limits.location
};

/** People leave the scheme out. */
const asAddress = (typed: string): string =>
  /^[^\s:/@]+\.\p{L}{2,}(?:[:/?#]\S*)?$/u.test(typed) ? `https://${typed}` : typed;

export function textProblem(value: unknown, style: TextStyle): string | undefined {
  if (typeof value !== 'string') return 'must be text';
  const most = LONGEST[style] ?? limits.line;
  if (value.length > most) return `is too long: at most ${most.toLocaleString('en')} characters`;
  if (value.includes('\0')) return 'contains a NUL character, which cannot be stored';
  if (/\p{Surrogate}/u.test(value)) return 'contains half of a character, which cannot be stored';
  if (value.trim() === '') return 'must not be blank';
  if (style !== 'paragraphs' && /[\r\n]/.test(value)) return 'must be a single line';
  if (style === 'email' && !/^[^\s@]+@[^\s@]+$/.test(value)) {
    return 'must be an address like name@example.com';
  }
  if (style === 'url' && !/^https?:\/\/[^\s/]\S*$/i.test(value)) {
    return 'must be a web address like https://example.com';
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
    problem: (value) => textProblem(value, style) ?? formProblem(value as string, options ?? {}),
    parse: (typed) =>
      style === 'url' ? asAddress(typed.trim()) : inLetters(options ?? {}, typed.trim()),
    format: (value) => value
  };
  return Object.assign(field, options);
}

/** Several short texts, typed with commas between them. */
export function textSet(label: string, options: FieldOptions & Lettering = {}): TextSetField {
  return {
    type: 'textSet',
    label,
    problem: (value) =>
      setProblem(
        value,
        (member) => textProblem(member, 'line') ?? formProblem(member as string, options)
      ),
    parse: (typed) =>
      [...new Set(typed.split(/[,;\n]/).map((part) => inLetters(options, part.trim())))].filter(
        Boolean
      ),
    format: (value) => value.join(', '),
    ...options
  };
}
