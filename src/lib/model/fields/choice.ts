import type { FieldBase, FieldOptions } from './field';

/** One of a fixed list. `choices` maps what is stored to what people read. */
export interface ChoiceField extends FieldBase<string> {
  readonly type: 'choice';
  readonly choices: Readonly<Record<string, string>>;
  /** What a form calls the absence of a choice. A required one without it starts on the first. */
  readonly none?: string;
}

export function choice<const O extends FieldOptions & Pick<ChoiceField, 'none'> = object>(
  label: string,
  choices: ChoiceField['choices'],
  options?: O
): ChoiceField & O {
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
