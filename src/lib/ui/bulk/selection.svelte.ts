/* eslint-disable svelte/prefer-svelte-reactivity -- the set is replaced whole, which is quicker for thousands */
import type { RecordId, StoredRecord } from '$lib/model/record';

/** The records of a list that are ticked. It outlasts a change of filter, to gather from several. */
export class Selection {
  isOn = $state(false);
  /** In the order in which they were ticked. */
  ids = $state.raw<ReadonlySet<RecordId>>(new Set());
  #anchor: RecordId | undefined;

  /** @param asRange extends from the record that was ticked last, as Shift does elsewhere. */
  toggle(list: readonly StoredRecord[], id: RecordId, asRange: boolean): void {
    const [index = -1, anchor = -1] = [id, asRange && this.#anchor].map((one) =>
      list.findIndex((record) => record.id === one)
    );
    if (index < 0) return;
    const from = anchor < 0 ? index : anchor;
    this.set(list.slice(Math.min(from, index), Math.max(from, index) + 1), !this.ids.has(id));
    this.#anchor = id;
  }

  set(records: readonly StoredRecord[], ticked: boolean): void {
    const ids = new Set(this.ids);
    for (const { id } of records) ids[ticked ? 'add' : 'delete'](id);
    [this.ids, this.isOn] = [ids, true];
  }

  end(): void {
    [this.ids, this.isOn] = [new Set(), false];
  }
}
