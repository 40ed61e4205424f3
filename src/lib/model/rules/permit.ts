import type { Kind } from '../kind';
import type { Refusal } from '../mutation';
import type { StoredRecord } from '../record';
import { mayAdd, mayChange } from '../roles';
import type { RecordSource } from '../source';
import { refuse, type Occasion } from './context';
import { MeteredLayer } from './effort';

export const ONLY_VIEWER: Refusal = {
  code: 'forbidden',
  message: 'You are a viewer in this space, and cannot change it.'
};

export function refuseOthers(kind: Kind, { id }: StoredRecord): never {
  const who = kind.authorOnly ? 'only they can' : 'only they or an editor can';
  refuse('forbidden', `This would change a ${kind.singular} that someone else added: ${who}.`, {
    other: id
  });
}

/**
 * Holds every write against the author's role. The rules can change a record only through here, so
 * it makes no difference which operation reaches it, or how indirectly.
 */
export class GuardedLayer extends MeteredLayer {
  constructor(
    base: RecordSource,
    private readonly occasion: Occasion
  ) {
    super(base);
  }

  override put(record: StoredRecord): void {
    if (this.occasion.role) this.#permit(this.get(record.id), record);
    super.put(record);
  }

  /** For a write that leaves another member's values as they are. */
  putUnguarded(record: StoredRecord): void {
    super.put(record);
  }

  #permit(before: StoredRecord | undefined, after: StoredRecord): void {
    const { occasion } = this;
    const [oldHost, host] = [this.#hostOf(before), this.#hostOf(after)];
    if (before?.kind) {
      const kind = this.#kindOf(before);
      // What others have added under a record does not keep its author from erasing it.
      const goesWithHost = kind.open && after.state === 'purged' && oldHost?.state === 'purged';
      if (!goesWithHost && !mayChange(occasion, kind, before)) refuseOthers(kind, before);
    }

    const isAdded = !after.state && (before?.state || host?.id !== oldHost?.id);
    if (!host || !isAdded) return;
    const hostKind = this.#kindOf(host);
    if (!mayAdd(occasion, this.#kindOf(after), [hostKind, host])) refuseOthers(hostKind, host);
  }

  #kindOf({ kind }: StoredRecord): Kind {
    const info = this.occasion.schema.find(kind);
    return info?.kind ?? refuse('invalid', 'This version does not know that kind of record.');
  }

  /** A record that is a part of several is under the first, and only uses the others. */
  #hostOf(record: StoredRecord | undefined): StoredRecord | undefined {
    const link = record && this.occasion.schema.find(record.kind)?.parents[0];
    const id = link && record.fields[link.name];
    return typeof id === 'string' ? this.get(id) : undefined;
  }
}
