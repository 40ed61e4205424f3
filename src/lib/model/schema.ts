import { listIdOf } from './definitions/keys';
import { bareList, DEFINITION_KINDS, dependentOn, preference } from './definitions/kinds';
import { savedView } from './definitions/saved-views';
import { isLink, isPart, pointsTo, type LinkField } from './fields';
import { ATTACHMENT_KINDS } from './files/attachment';
import type { Collection, Kind } from './kind';
import { membersOf, type AccountId, type Fields } from './record';
import type { Index } from './source';
import { nameKey } from './text';

/** A field that points from one kind to another, with the index that follows it backwards. */
export interface Link {
  readonly from: Kind;
  readonly name: string;
  readonly field: LinkField;
  readonly index: Index;
}

/** A kind with everything that follows from its declaration. */
export interface KindInfo {
  readonly kind: Kind;
  readonly links: readonly Link[];
  /** Those of its links that make it a part of something. */
  readonly parents: readonly Link[];
  /** Other kinds' links to this one. */
  readonly incoming: readonly Link[];
  readonly keyIndex?: Index;
  /** One for each of the kind's `alsoUnique` fields. */
  readonly otherKeys: readonly { readonly name: string; readonly index: Index }[];
  readonly slugIndex?: Index;
  /** The indexes that the rules read, and so the server stores. */
  readonly indexes: readonly Index[];
}

/** The kind's unique key for these values. There is none while a part of it is empty. */
export function uniqueKey(kind: Kind, fields: Fields, author?: AccountId): string | undefined {
  const parts = kind.unique?.map((name) => nameKey(String(fields[name] ?? '')));
  if (!parts?.every(Boolean)) return undefined;
  return (kind.perAuthor ? [...parts, author] : parts).join('\n');
}

function linksOf(from: Kind): Link[] {
  return Object.entries(from.fields).flatMap(([name, field]) => {
    if (!isLink(field)) return [];
    const index: Index = {
      name: `${from.name}.${name}`,
      kind: from.name,
      values: (record) => membersOf(record.fields[name])
    };
    return { from, name, field, index };
  });
}

function describe(kind: Kind, allLinks: readonly Link[]): KindInfo {
  const keyIndex: Index | undefined = kind.unique && {
    name: `${kind.name}#key`,
    kind: kind.name,
    values: (record) =>
      record.state ? [] : membersOf(uniqueKey(kind, record.fields, record.author))
  };
  const otherKeys = (kind.alsoUnique ?? []).map((name) => {
    const values: Index['values'] = ({ state, fields }) =>
      state ? [] : membersOf(fields[name]).map(nameKey);
    return { name, index: { name: `${kind.name}#key.${name}`, kind: kind.name, values } };
  });
  const slugIndex: Index | undefined = kind.slugged
    ? {
        name: `${kind.name}#slug`,
        kind: kind.name,
        values: ({ slug, oldSlugs = [] }) => (slug ? [slug, ...oldSlugs] : [])
      }
    : undefined;
  const links = allLinks.filter((link) => link.from === kind);
  return {
    kind,
    links,
    parents: links.filter((link) => isPart(link.field)),
    incoming: allLinks.filter((link) => pointsTo(link.field, kind)),
    keyIndex,
    otherKeys,
    slugIndex,
    indexes: [
      keyIndex,
      slugIndex,
      ...[...otherKeys, ...links].map(({ index }) => index),
      ...(kind.indexes ?? []),
      kind.path || listIdOf(kind.name) ? dependentOn(kind.name) : undefined
    ].filter((index) => !!index)
  };
}

/** Every kind that this version knows, or that one space has. The engine knows of no others. */
export class Schema {
  /** Those of the collections. */
  readonly kinds: readonly Kind[];
  /** Those too that describe the space and the account, and files. Each comes after the kinds that it points to. */
  readonly storedKinds: readonly Kind[];
  /** The same without any space's lists and own fields. */
  readonly builtIn: Schema;
  readonly #infos = new Map<string, KindInfo>();
  readonly #links: readonly Link[];
  /** A mutation asks for one list many times, and a server cannot keep all that it has met. */
  #lastList: KindInfo | undefined;

  constructor(
    readonly collections: readonly Collection[],
    builtIn?: Schema
  ) {
    this.builtIn = builtIn ?? this;
    this.kinds = collections.flatMap(({ kinds }) => kinds);
    this.storedKinds = [
      preference,
      ...DEFINITION_KINDS,
      savedView,
      ...this.kinds,
      ...ATTACHMENT_KINDS
    ];
    this.#links = this.storedKinds.flatMap(linksOf);
    for (const kind of this.storedKinds) {
      if (this.find(kind.name)) throw new Error(`Two kinds are called ${kind.name}`);
      this.#infos.set(kind.name, describe(kind, this.#links));
    }
  }

  /** For a name from a record or a request, which a newer version may have written. */
  find(name: string): KindInfo | undefined {
    return this.#infos.get(name);
  }

  /** As `find`, but a list that it does not have is there too, with nothing but a name field. */
  findOrBare(name: string): KindInfo | undefined {
    const info = this.find(name);
    if (info || !listIdOf(name)) return info;
    if (this.#lastList?.kind.name !== name) this.#lastList = describe(bareList(name), this.#links);
    return this.#lastList;
  }

  /** For a name from a declaration, where an unknown one is a programming error. */
  get(name: string): KindInfo {
    const info = this.findOrBare(name);
    if (!info) throw new Error(`No kind is called ${name}`);
    return info;
  }

  link(kind: string, field: string): Link {
    const link = this.get(kind).links.find(({ name }) => name === field);
    if (!link) throw new Error(`${kind}.${field} is not a reference`);
    return link;
  }
}
