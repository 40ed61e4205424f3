import type { FieldBase, FieldOptions } from './field';

/** A length of time, stored in whole seconds. */
export interface DurationField extends FieldBase<number> {
  readonly type: 'duration';
}

const LONGEST = 1_000 * 3_600;

/** "3:05", or "1:02:03" from an hour up. */
export function formatDuration(seconds: number): string {
  const padded = (part: number): string => String(part).padStart(2, '0');
  const [hours, minutes] = [Math.floor(seconds / 3_600), Math.floor(seconds / 60) % 60];
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds % 60)}`;
}

export function duration(label: string, options?: FieldOptions): DurationField {
  return {
    type: 'duration',
    label,
    problem: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= LONGEST
        ? undefined
        : 'must be minutes and seconds, like 3:45',
    parse: (typed) =>
      /^\s*\d+(:[0-5]\d){0,2}\s*$/.test(typed)
        ? typed.split(':').reduce((total, part) => total * 60 + Number(part), 0)
        : typed,
    format: formatDuration,
    ...options
  };
}
