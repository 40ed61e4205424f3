import { choice, type ChoiceField, type ChoiceOptions } from './choice';
import type { FieldBase, FieldOptions } from './field';
import { setProblem } from './set';

/** Any number from a fixed list. */
export interface ChoiceSetField extends FieldBase<string[]>, ChoiceOptions {
  readonly type: 'choiceSet';
  readonly choices: ChoiceField['choices'];
}

export function choiceSet(
  label: string,
  choices: ChoiceField['choices'],
  options?: FieldOptions & ChoiceOptions
): ChoiceSetField {
  const { problem } = choice(label, choices);
  return {
    type: 'choiceSet',
    label,
    choices,
    problem: (value) => setProblem(value, problem),
    parse: (typed) => typed.split(',').flatMap((part) => part.trim() || []),
    format: (value) => value.join(', '),
    ...options
  };
}
