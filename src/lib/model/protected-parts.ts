// What only its author may change is not changed through its parent either: a part is about its
// parent, and goes wherever that goes.
import { isPart } from './fields';
import type { Kind } from './kind';
import type { StoredRecord } from './record';
import { mayChange, mayRemove, type Actor } from './roles';
import type { KindInfo, Link } from './schema';
import type { RecordSource } from './source';

/** A parent that is itself `authorOnly` has none: it stays its author's, whoever adds to it. */
export const protectedLinks = ({ kind, incoming }: KindInfo): Link[] =>
  kind.authorOnly ? [] : incoming.filter(({ from, field }) => from.authorOnly && isPart(field));

/**
 * The kind of a part that keeps the actor from renaming or removing a record, if it has one. Parts in
 * the trash count, since they can come back. The answer tells only that some part is not the actor's.
 */
export function partInTheWay(
  source: RecordSource,
  info: KindInfo,
  { id }: StoredRecord,
  actor: Actor,
  change: 'rename' | 'remove'
): Kind | undefined {
  const may = change === 'rename' ? mayChange : mayRemove;
  return protectedLinks(info).find(({ from, index }) =>
    source.find(index, id).some((part) => !may(actor, from, part))
  )?.from;
}
