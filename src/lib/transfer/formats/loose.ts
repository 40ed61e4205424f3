// Reads parsed JSON and property lists, where any value may be missing or of another type.

export type Loose = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Loose =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectOf = (value: unknown): Loose => (isObject(value) ? value : {});

export const objectsOf = (value: unknown): Loose[] =>
  Array.isArray(value) ? value.map(objectOf) : [];

export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
