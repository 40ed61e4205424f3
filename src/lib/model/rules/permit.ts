import { isOwnKey, REVEALED } from '../definitions/keys';
import { isAttachment } from '../files/attachment';
import { keyFields, type Kind } from '../kind';
import type { Refusal } from '../mutation';
import { partInTheWay } from '../protected-parts';
import type { StoredRecord } from '../record';
import { isAuthor, mayAdd, mayChange, mayRemove } from '../roles';
import type { KindInfo } from '../schema';
import type { RecordSource } from '../source';
import { nameKey } from '../text';
import type { ApplyOptions } from './options';
import { refuse } from './refusal';
import { MeteredLayer } from './work-limit';

export const ONLY_VIEWER: Refusal = {
  code: 'forbidden',
  message: 'You are a viewer in this space, and cannot change it.'
};

const ONLY_CARER = 'You are a carer in this space, and can only record the care that you give.';

export function refuseOthers(kind: Kind, { id }: StoredRecord): never {
  const who = kind.authorOnly ? 'only they can' : 'only they or an editor can';
  refuse('forbidden', `This would change a ${kind.singular} that someone else added: ${who}.`, {
    other: id
  });
}

/** A write that takes the record away, and changes nothing in it. */
const isRemoval = (before: StoredRecord, after: StoredRecord): boolean =>
  after.state === 'purged' ||
  (after.state === 'deleted' && after.fields === before.fields && after.reviews === before.reviews);

/** Own values of an anonymous record may be private, so only its author writes or moves them. */
function touchesOwnValues(before: StoredRecord, after: StoredRecord): boolean {
  const isOwn = (name: string): boolean => isOwnKey(name) || name === REVEALED;
  if (after.state === 'merged') return Object.keys(before.fields).some(isOwnKey);
  return (
    Object.entries(after.fields).some(
      ([name, value]) => isOwn(name) && value !== before.fields[name]
    ) || !!after.reviews?.some((one) => isOwn(one.field) && !before.reviews?.includes(one))
  );
}

/** A field that says which record this is, and now says another. Case and spacing may be corrected. */
function changedKey(kind: Kind, ...states: StoredRecord[]): string | undefined {
  return ['name', ...keyFields(kind)].find((name) => {
    const [was, is] = states.map(({ fields }) => nameKey(String(fields[name] ?? '')));
    return was !== is;
  });
}

/**
 * Holds every write against the author's role. The rules can change a record only through here, so
 * it makes no difference which operation reaches it, or how indirectly.
 */
export class GuardedLayer extends MeteredLayer {
  constructor(
    base: RecordSource,
    private readonly options: ApplyOptions
  ) {
    super(base);
  }

  override put(record: StoredRecord): void {
    if (this.options.role) this.#permit(this.get(record.id), record);
    super.put(record);
  }

  /** For a write that leaves another member's values as they are. */
  putUnguarded(record: StoredRecord): void {
    super.put(record);
  }

  #permit(before: StoredRecord | undefined, after: StoredRecord): void {
    const { options } = this;
    if (options.role === 'carer') this.#requireCare(before, after);
    const [oldHost, host] = [this.#hostOf(before), this.#hostOf(after)];
    if (before && isAttachment(before)) {
      // A host that has just been purged or merged away takes its files along.
      const isHeld = oldHost && oldHost.state !== 'purged' && oldHost.state !== 'merged';
      const hostKind = isHeld && this.#infoOf(oldHost).kind;
      const may = isRemoval(before, after) ? mayRemove : mayChange;
      if (hostKind && !may(options, hostKind, oldHost)) refuseOthers(hostKind, oldHost);
    } else if (before?.kind) {
      const info = this.#infoOf(before);
      const may = isRemoval(before, after) ? mayRemove : mayChange;
      // What others have added under a record does not keep its author from erasing it.
      const isOpen = info.kind.open || info.kind.isCare?.(before.fields);
      const goesWithHost = isOpen && after.state === 'purged' && oldHost?.state === 'purged';
      if (!goesWithHost && !may(options, info.kind, before)) refuseOthers(info.kind, before);
      const isAnothers = info.kind.anonymous && !isAuthor(options, before);
      if (isAnothers && touchesOwnValues(before, after))
        refuseOthers({ ...info.kind, authorOnly: true }, before);
      this.#protectParts(info, before, after);
    }

    const isAdded = !after.state && (before?.state || host?.id !== oldHost?.id);
    if (!host || !isAdded) return;
    const hostKind = this.#infoOf(host).kind;
    if (!mayAdd(options, this.#infoOf(after).kind, [hostKind, host], after.fields))
      refuseOthers(hostKind, host);
  }

  #requireCare(before: StoredRecord | undefined, after: StoredRecord): void {
    const isGone = after.state === 'purged' || after.state === 'merged';
    // A file goes with the record that it is on, which is checked in its own right.
    if (isGone && before && isAttachment(before)) return;
    const record = isGone ? before : after;
    if (!record?.kind || !this.#infoOf(record).kind.isCare?.(record.fields))
      refuse('forbidden', ONLY_CARER);
  }

  #protectParts(info: KindInfo, before: StoredRecord, after: StoredRecord): void {
    const { kind } = info;
    const goes = !!after.state && after.state !== before.state;
    const field = goes ? undefined : changedKey(kind, before, after);
    if (!goes && !field) return;
    const part = partInTheWay(this, info, before, this.options, field ? 'rename' : 'remove');
    if (!part) return;
    const outcome = field
      ? `its ${kind.fields[field]?.label.toLowerCase()} cannot change`
      : 'it cannot be deleted or merged away';
    refuse('forbidden', `This ${kind.singular} has other members’ ${part.plural}, so ${outcome}.`, {
      field
    });
  }

  #infoOf({ kind }: StoredRecord): KindInfo {
    const info = this.options.schema.findOrBare(kind);
    return info ?? refuse('invalid', 'This version does not know that kind of record.');
  }

  /** A record that is a part of several is under the first, and only uses the others. */
  #hostOf(record: StoredRecord | undefined): StoredRecord | undefined {
    const link = record && this.options.schema.find(record.kind)?.parents[0];
    const id = link && record.fields[link.name];
    return typeof id === 'string' ? this.get(id) : undefined;
  }
}
