import { Remembered } from '$lib/device/browser/remembered';
import type { Replica } from '$lib/device/replica';
import type { Collection } from '$lib/model/kind';
import type { Schema } from '$lib/model/schema';
import { placesOf } from './looks';

type Choices = Readonly<Partial<Record<string, boolean>>>;

/**
 * Which collections are on. A choice holds for this browser. Until one is made, a collection is on
 * wherever it has records, so it follows them to other devices and members, and out of a file.
 */
export class Switches {
  readonly #stored = new Remembered<Choices>('satchel:collections');
  #choices = $state.raw<Choices>(this.#stored.get() ?? {});
  /** The kinds that the open space has records of. */
  #held = $state.raw<readonly string[]>([]);

  constructor(private readonly schema: Schema) {
    this.#stored.watch(() => (this.#choices = this.#stored.get() ?? {}));
  }

  get on(): Collection[] {
    return this.schema.collections.filter((one) => this.isOn(one));
  }

  isOn({ name, startsOn, kinds }: Collection): boolean {
    return this.#choices[name] ?? (startsOn || kinds.some((one) => this.#held.includes(one.name)));
  }

  turn({ name }: Collection, on: boolean): void {
    this.#stored.set((this.#choices = { ...this.#choices, [name]: on }));
  }

  /** The collection that the address leads into. */
  at({ pathname }: URL): Collection | undefined {
    const [, section] = pathname.split('/');
    return this.schema.collections.find((one) =>
      placesOf(one).some(({ path }) => path === section)
    );
  }

  /** Call it after every change to the records. */
  follow(replica: Replica): void {
    const held = replica.view.kinds();
    if (held.join() !== this.#held.join()) this.#held = held;
  }
}
