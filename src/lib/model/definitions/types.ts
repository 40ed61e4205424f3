// The types that an own field can have. Each is a built-in field type, with some of its options.
import * as types from '../fields';
import type { Field } from '../fields';
import type { ChoiceOptions } from '../fields/choice';
import { setProblem } from '../fields/set';
import { textProblem } from '../fields/text';

/** What a definition says besides its name and type. */
export interface TypeSettings extends ChoiceOptions {
  readonly unit?: string;
  readonly currency?: string;
  readonly decimals?: number;
  readonly to?: string;
  readonly choices?: Readonly<Record<string, string>>;
}

interface OwnType {
  readonly label: string;
  /** Its values are the ids of choices or of other records. */
  readonly holds?: 'choices' | 'records';
  field(label: string, settings: TypeSettings): Field;
}

/** Above this, a number's last digits are no longer exact. */
const LARGEST = 1e15;

const OWN_TYPES = {
  text: { label: 'Text', field: (label) => types.text(label) },
  longText: {
    label: 'Long text',
    field: (label) => types.text(label, { style: 'paragraphs', merges: true })
  },
  number: {
    label: 'Number',
    field: (label, { unit, currency, decimals }) =>
      types.number(label, {
        min: -LARGEST,
        max: LARGEST,
        decimals,
        thousandths: decimals === 3,
        ...(currency ? { money: true, currency, hint: `In ${currency}.` } : { unit }),
        ...(unit && !currency && { hint: `In ${unit}.` })
      })
  },
  date: { label: 'Date', field: (label) => types.date(label) },
  dateTime: { label: 'Date and time', field: (label) => types.dateTime(label) },
  duration: {
    label: 'Duration',
    field: (label) => types.duration(label, { hint: 'Like 3:45, or 1:30:00 with hours.' })
  },
  flag: { label: 'Yes or no', field: (label) => types.flag(label) },
  rating: { label: 'Rating', field: (label) => types.rating(label) },
  choice: {
    label: 'Choice',
    holds: 'choices',
    field: (label, { choices = {}, hues, spellings }) =>
      types.choice(label, choices, { hues, spellings })
  },
  choices: {
    label: 'Several choices',
    holds: 'choices',
    field: (label, { choices = {}, hues, spellings }) =>
      types.choiceSet(label, choices, { hues, spellings })
  },
  phone: { label: 'Phone', field: (label) => types.text(label, { style: 'phone' }) },
  email: { label: 'Email', field: (label) => types.text(label, { style: 'email' }) },
  url: { label: 'Web address', field: (label) => types.text(label, { style: 'url' }) },
  link: {
    label: 'Link to a record',
    holds: 'records',
    field: (label, { to = '' }) => types.reference(label, to)
  },
  links: {
    label: 'Links to several records',
    holds: 'records',
    field: (label, { to = '' }) => types.referenceSet(label, to)
  },
  total: { label: 'Total over linked records', field: (label) => types.total<Field>(label) }
} satisfies Record<string, OwnType>;

export type TypeName = keyof typeof OWN_TYPES;

export const TYPE_LABELS = Object.fromEntries(
  Object.entries(OWN_TYPES).map(([name, { label }]) => [name, label])
) as Record<TypeName, string>;

/** A type that a newer version has added reads as text. */
export const ownType = (name: string): OwnType =>
  OWN_TYPES[Object.hasOwn(OWN_TYPES, name) ? (name as TypeName) : 'text'];

function typeProblem(name: string, value: unknown): string | undefined {
  const { field, holds } = ownType(name);
  const typed = field('', {});
  // A set may have gained members while it held something else, and then has some of each.
  if (types.isSet(typed)) return setProblem(value, (member) => textProblem(member, 'paragraphs'));
  return (holds ? types.reference('', '') : typed).problem(value);
}

/** Why a field that has had these types, the present one first, cannot hold the value. */
export function storedProblem(had: readonly string[], value: unknown): string | undefined {
  const problems = had.map((type) => typeProblem(type, value));
  return problems.every(Boolean) ? problems[0] : undefined;
}

/** Whether it can be a value as it stands, and need not be the id of something. */
export const isPlainText = (had: readonly string[], text: string): boolean =>
  had.some((type) => !ownType(type).holds && !typeProblem(type, text));
