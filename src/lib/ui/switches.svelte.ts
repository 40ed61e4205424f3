import { fieldOf, type Collection, type Kind } from '$lib/model/kind';
import type { StoredRecord } from '$lib/model/record';
import type { Schema } from '$lib/model/schema';
import { isUnder } from './addresses';
import { placesOf } from './looks';
import type { Preferences } from './preferences.svelte';

/** An optional built-in field, unless another's being asked for depends on it or the reverse. */
export function isHideable(kind: Kind, name: string): boolean {
  const field = fieldOf(kind, name);
  if (!field || field.own || field.required || field.internal || field.onlyIf) return false;
  return !Object.values(kind.fields).some(({ onlyIf }) => onlyIf === name);
}

/**
 * Which collections are on, and which fields are hidden. Until a choice is made, a collection is on
 * wherever it has records, so it follows them to other members and out of a file.
 */
export class Switches {
  /** The kinds that the open space has records of. */
  #held = $state.raw<readonly string[]>([]);

  constructor(
    private readonly preferences: Preferences,
    private readonly schema: () => Schema
  ) {}

  get on(): Collection[] {
    return this.schema().collections.filter((one) => this.isOn(one));
  }

  isOn({ name, startsOn, kinds }: Collection): boolean {
    const isInUse = (kind: Kind): boolean => !!kind.list || this.#held.includes(kind.name);
    return this.preferences.get(name) ?? (startsOn || kinds.some(isInUse));
  }

  turn({ name }: Collection, on: boolean): void {
    this.preferences.set(name, on);
  }

  /** The names of the kind's fields that pages leave out. Their values stay. */
  hiddenIn(kind: Kind): string[] {
    return Object.keys(kind.fields).filter(
      (name) => this.preferences.get(`${kind.name}.${name}`) === false && isHideable(kind, name)
    );
  }

  /** A record's fields without the hidden ones, for a page that shows them in its own way. */
  shownOf<R extends StoredRecord>({ kind, fields }: R): R['fields'] {
    const hidden = this.hiddenIn(this.schema().get(kind).kind);
    return Object.fromEntries(Object.entries(fields).filter(([name]) => !hidden.includes(name)));
  }

  show(kind: Kind, field: string, isShown: boolean): void {
    this.preferences.set(`${kind.name}.${field}`, isShown);
  }

  /** The collection that the address leads into. */
  at(url: URL): Collection | undefined {
    return this.schema().collections.find((one) =>
      placesOf(one).some(({ path }) => isUnder(url, path))
    );
  }

  /** Call it after every change to the records, with the kinds that there are records of. */
  follow(held: readonly string[]): void {
    if (held.join() !== this.#held.join()) this.#held = held;
  }
}
