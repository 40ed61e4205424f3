import type { FieldBase, FieldOptions } from './field';

export interface ChoiceOptions {
  /** By what is stored, in OKLCH degrees. */
  readonly hues?: Readonly<Partial<Record<string, number>>>;
  /** What is stored for a text, by its `nameKey`. */
  readonly spellings?: ReadonlyMap<string, string>;
}

/** One of a fixed list. `choices` maps what is stored to what people read. */
export interface ChoiceField extends FieldBase<string>, ChoiceOptions {
  readonly type: 'choice';
  readonly choices: Readonly<Record<string, string>>;
  /** What a form calls the absence of a choice. A required one without it starts on the first. */
  readonly none?: string;
}

export function choice<
  const O extends FieldOptions & ChoiceOptions & Pick<ChoiceField, 'none'> = object
>(label: string, choices: ChoiceField['choices'], options?: O): ChoiceField & O {
  const field: ChoiceField = {
    type: 'choice',
    label,
    choices,
    problem: (value) =>
      typeof value === 'string' && Object.hasOwn(choices, value)
        ? undefined
        : `must be one of: ${Object.values(choices).join(', ')}`,
    parse: (typed) => typed.trim(),
    format: (value) => value
  };
  return Object.assign(field, options);
}
