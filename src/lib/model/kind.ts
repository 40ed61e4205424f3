import type { Access } from './access';
import type { Field } from './fields';
import type { Fields, StoredRecord } from './record';

type FieldMap = Readonly<Record<string, Field>>;

type ValueOf<F extends Field> = Parameters<F['format']>[0];

type ValuesOf<M extends FieldMap> = {
  readonly [N in keyof M as M[N] extends { required: true } ? N : never]: ValueOf<M[N]>;
} & {
  readonly [N in keyof M as M[N] extends { required: true } ? never : N]?: ValueOf<M[N]>;
};

/** A record with the field types that its kind declares. */
export type RecordOf<K extends Kind> = Kind extends K
  ? StoredRecord
  : StoredRecord<Fields & ValuesOf<K['fields']>>;

/** Records of another kind that point here, ticked from this side: an owner's pets. */
export interface Inverse {
  readonly label: string;
  readonly kind: string;
  readonly field: string;
}

/** How the default form offers a link, where the default for its type is not wanted. */
export interface LinkControl {
  /** `list` shows every record to pick from; `name` is typed, with suggestions. */
  readonly by?: 'list' | 'name';
  readonly label?: string;
  /** The label of the text box that creates a record beside the list. */
  readonly create?: string;
}

export interface Kind<M extends FieldMap = FieldMap> extends Access {
  /** Stored in every record, so it never changes. */
  readonly name: string;
  readonly singular: string;
  readonly plural: string;
  /** The field called `name`, if there is one, is the record's title. */
  readonly fields: M;
  /** The first segment of its pages' addresses. A kind without one lives on other kinds' pages. */
  readonly path?: string;
  /** Addresses use a slug of the name, not the id. */
  readonly slugged?: boolean;
  /** Fields whose values, taken together, no two live records share. */
  readonly unique?: readonly string[];
  /**
   * For a kind that files repeat, as playlists do a song. An import takes two records for one if
   * their `same` fields are equal, unless both have one of the others and it differs.
   */
  readonly identity?: { readonly same: readonly string[]; readonly unless: readonly string[] };
  /** A rule across fields. It sees only values that are valid one by one. */
  check?(fields: Fields): { field: string; message: string } | undefined;
  readonly inverses?: Readonly<Record<string, Inverse>>;
  readonly form?: {
    /** Fields and inverses that come first; the rest follow as declared. */
    readonly first?: readonly string[];
    readonly links?: Readonly<Record<string, LinkControl>>;
    readonly createButton?: string;
    readonly saveButton?: string;
  };
  /** Fields that sum a record up under its name in a list. */
  readonly summary?: readonly string[];
  /** Fields that its list can be sorted by, besides the name and the date added. */
  readonly sorts?: readonly string[];
  /** Fields that its list can be narrowed by. */
  readonly filters?: readonly string[];
}

/** Kinds that are turned on and off together. A kind comes after those that it points to. */
export interface Collection {
  readonly name: string;
  readonly label: string;
  readonly kinds: readonly Kind[];
}

/** Declares a kind, keeping the types of its fields for `RecordOf`. */
export const kind = <M extends FieldMap>(declaration: Kind<M>): Kind<M> => declaration;

/** Safe with any name that arrives from outside, `__proto__` included. */
export const fieldOf = (kind: Kind, name: string): Field | undefined =>
  Object.hasOwn(kind.fields, name) ? kind.fields[name] : undefined;

export const nameOf = (record: StoredRecord): string =>
  typeof record.fields.name === 'string' ? record.fields.name : '';
