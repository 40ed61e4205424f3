import { loadFurther, schema } from '$lib/collections/loaded';
import { Remembered } from '$lib/device/browser/remembered';
import type { Replica } from '$lib/device/replica';
import type { Collection } from '$lib/model/kind';
import { placesOf } from './looks';

type Choices = Readonly<Partial<Record<string, boolean>>>;

/**
 * Which collections are on. A choice holds for this browser. Until one is made, a collection is on
 * wherever it has records, so it follows them to other devices and members, and out of a file.
 */
export class Switches {
  readonly #stored = new Remembered<Choices>('satchel:collections');
  #choices = $state.raw<Choices>(this.#stored.get() ?? {});
  #known = $state.raw(schema.collections);
  /** The kinds that the open space has records of. */
  #held = $state.raw<readonly string[]>([]);
  #replica: Replica | undefined;
  #loading: Promise<void> | undefined;

  readonly on = $derived(this.#known.filter((one) => this.isOn(one)));

  /** @param onLoaded is called once the schema has grown. */
  constructor(private readonly onLoaded: () => void) {
    this.#stored.watch(() => {
      this.#choices = this.#stored.get() ?? {};
      void this.prepare();
    });
  }

  /** All of them after `loadAll`. */
  get known(): readonly Collection[] {
    return this.#known;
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
    return this.#known.find((one) => placesOf(one).some(({ path }) => path === section));
  }

  /** Call it after every change to the records. */
  follow(replica: Replica): void {
    this.#replica = replica;
    const held = replica.view.kinds();
    if (held.join() !== this.#held.join()) this.#held = held;
    void this.prepare();
  }

  /** Loads the further collections, if a choice, a record or an edit may be about one of them. */
  async prepare(): Promise<void> {
    const { view, snapshot } = this.#replica ?? {};
    const isNeeded =
      Object.entries(this.#choices).some(
        ([name, on]) => on && !this.#known.some((one) => one.name === name)
      ) ||
      this.#held.some((kind) => !schema.find(kind)) ||
      view?.blocked.size ||
      snapshot?.stopped.length ||
      snapshot?.missing;
    // Without a signal or an offline copy it fails. The records stay, and the next change tries again.
    if (isNeeded) await this.loadAll().catch(() => undefined);
  }

  loadAll(): Promise<void> {
    const load = async (): Promise<void> => {
      await loadFurther();
      await this.#replica?.refresh();
      this.#known = schema.collections;
      this.onLoaded();
    };
    return (this.#loading ??= load().catch((error) => {
      this.#loading = undefined;
      throw error;
    }));
  }
}
