import { SvelteSet } from 'svelte/reactivity';
import type { RecordId, StoredRecord } from '$lib/model/record';

/** The rows of a list that are ticked. It outlasts a change of filter, to gather from several. */
export class Selection {
  isOn = $state(false);
  readonly ids = new SvelteSet<RecordId>();
  #anchor: RecordId | undefined;

  /** @param asRange extends from the row that was ticked last, as Shift does elsewhere. */
  toggle(list: readonly StoredRecord[], index: number, asRange: boolean): void {
    const id = list[index]?.id;
    if (!id) return;
    const anchor = asRange ? list.findIndex((record) => record.id === this.#anchor) : -1;
    const from = anchor < 0 ? index : anchor;
    this.set(list.slice(Math.min(from, index), Math.max(from, index) + 1), !this.ids.has(id));
    this.#anchor = id;
  }

  set(records: readonly StoredRecord[], ticked: boolean): void {
    for (const { id } of records) {
      if (ticked) this.ids.add(id);
      else this.ids.delete(id);
    }
  }

  end(): void {
    this.isOn = false;
    this.ids.clear();
  }
}
