import type { Access } from './access';
import type { Field } from './fields';
import type { Fields, RecordId, StoredRecord } from './record';
import type { Index } from './source';
import { counted } from './text';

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

/** Parts that are edited as rows in this kind's own form, like the lines of an invoice. */
export interface Rows extends Inverse {
  /** What to say when there is none. With it, a live record always has at least one. */
  readonly atLeastOne?: string;
}

/** How the default form offers a link, where the default for its type is not wanted. */
interface LinkControl {
  /** `list` shows every record to pick from; `name` is typed, with suggestions. */
  readonly by?: 'list' | 'name';
  readonly label?: string;
  /** The label of the text box that creates a record beside the list. */
  readonly create?: string;
}

/** As much of a reader as a declaration needs. */
export interface Links {
  linked(record: StoredRecord, field: string): StoredRecord[];
  referring(kind: Kind, field: string, id: RecordId): StoredRecord[];
}

export interface Kind<M extends FieldMap = FieldMap> extends Access {
  /** Stored in every record, so it never changes. */
  readonly name: string;
  readonly singular: string;
  readonly plural: string;
  /** The field called `name`, if there is one, is the record's title. */
  readonly fields: M;
  /** The title of a record, for a kind without a name. */
  title?(fields: Fields): string;
  /** The start of its pages' addresses. A kind without one lives on other kinds' pages. */
  readonly path?: string;
  /** It is a list that someone made, from the definition with this id. */
  readonly list?: { readonly id: RecordId; readonly icon?: string; readonly hue?: number };
  /** Its records can have files, as those of every kind with pages can. */
  readonly takesFiles?: boolean;
  /** The groups, such as playlists, that have a record's files kept on a device if they are. */
  keptWith?(links: Links, record: StoredRecord): string[];
  /** Its records mean nothing in a table, so none is imported as one or offered as one. */
  readonly noTable?: boolean;
  /** Addresses use a slug of the name, not the id. */
  readonly slugged?: boolean;
  /** Fields whose values, taken together, no two live records share. */
  readonly unique?: readonly string[];
  /** The unique key holds for each author apart: everyone may add one, once. */
  readonly perAuthor?: boolean;
  /** Fields that each identify a record too, and so must agree with its unique key. */
  readonly alsoUnique?: readonly string[];
  /** Fields whose values may repeat, but more often by mistake. A form points the repeat out. */
  readonly seldomShared?: readonly string[];
  /**
   * For a kind that files repeat, as playlists do a song. An import takes two records for one if
   * their `same` fields are equal, unless both have one of the others and it differs.
   */
  readonly identity?: { readonly same: readonly string[]; readonly unless: readonly string[] };
  /** Fields that keep the value that the record was created with. */
  readonly fixed?: readonly string[];
  /** More that the rules look its records up by, besides links, keys and slugs. */
  readonly indexes?: readonly Index[];
  /** A rule across fields. It sees only values that are valid one by one. */
  check?(fields: Fields): { field: string; message: string } | undefined;
  readonly inverses?: Readonly<Record<string, Inverse>>;
  readonly rows?: Readonly<Record<string, Rows>>;
  readonly form?: {
    /** Fields, inverses and rows that come first; the rest follow as declared. */
    readonly first?: readonly string[];
    /** What the record is a part of is asked for only if it is named here. */
    readonly links?: Readonly<Record<string, LinkControl>>;
    readonly createButton?: string;
    readonly saveButton?: string;
  };
  /** Fields that sum a record up under its name in a list. */
  readonly summary?: readonly string[];
  /** Fields that its list can be sorted by, besides the name and the date added. */
  readonly sorts?: readonly string[];
  /** The order that its list starts in, if not by name: one of `sorts`, or `added`. */
  readonly order?: { readonly by: string; readonly reversed?: boolean };
  /** Fields that its list can be narrowed by. */
  readonly filters?: readonly string[];
}

/** Kinds that are turned on and off together. A kind comes after those that it points to. */
export interface Collection {
  readonly name: string;
  readonly label: string;
  /** Its place among the others, the lowest first. Without one it comes after them. */
  readonly rank?: number;
  /** It is on until someone turns it off. */
  readonly startsOn?: boolean;
  readonly kinds: readonly Kind[];
}

/** Declares a kind, keeping the types of its fields for `RecordOf`. */
export const kind = <M extends FieldMap>(declaration: Kind<M>): Kind<M> => declaration;

/** Safe with any name that arrives from outside, `__proto__` included. */
export const fieldOf = (kind: Kind, name: string): Field | undefined =>
  Object.hasOwn(kind.fields, name) ? kind.fields[name] : undefined;

/** The fields that say which record this is. */
export const keyFields = ({ unique = [], alsoUnique = [] }: Kind): string[] => [
  ...unique,
  ...alsoUnique
];

/** The field by which a table refers to a record: its name, or else its one unique field. */
export function namingField({ fields, unique = [] }: Kind): string | undefined {
  if (fields.name) return 'name';
  return unique.length === 1 ? unique[0] : undefined;
}

export const nameOf = (record: StoredRecord): string =>
  typeof record.fields.name === 'string' ? record.fields.name : '';

/** The word after a number above one. A list's name need not be a plural: "3 items" of a home inventory. */
export const wordForMany = ({ list, singular, plural }: Kind): string =>
  list && !/s$/i.test(plural) ? `${singular}${/(s|x|ch|sh)$/.test(singular) ? 'es' : 's'}` : plural;

/** "1 pet", "1,200 pets". */
export const countOf = (count: number, kind: Kind): string =>
  counted(count, kind.singular, wordForMany(kind));
