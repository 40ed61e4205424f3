import { nameOf, type Kind } from '../kind';
import type { Publication } from '../mutation';
import type { StoredRecord } from '../record';
import { isAuthor } from '../roles';
import type { KindInfo } from '../schema';
import { infoOf, target, type Context } from './context';
import { refuse } from './refusal';
import { slugify } from './slugs';
import { isOutdated, stamped } from './stamps';

/** No field can have this name, so it can share `stamps` with them. */
const PUBLISHED = '$published';
/** Apart from that, so that a choice of pictures does not outdate an unpublishing that comes late. */
const PICTURES = '$pictures';

/** A public page names its author, and stands on its own. */
export const isPublishable = ({ kind, parents }: KindInfo): boolean =>
  !!kind.publishable && !kind.anonymous && !parents.length;

/** Slugs are unique within one space, and an account may publish from several. */
function publicSlug({ role }: Context, kind: Kind, record: StoredRecord): string {
  const isNamed = kind.public?.includes('name');
  if (isNamed && record.slug && !role) return record.slug;
  const suffix = record.id.replaceAll('-', '').slice(-8);
  return [isNamed && slugify(nameOf(record)), suffix].filter(Boolean).join('-');
}

export const unpublished = (context: Context, record: StoredRecord): StoredRecord => ({
  ...stamped(context, record, PUBLISHED),
  published: undefined,
  publishedPictures: undefined
});

export function publish(context: Context, { op, id, pictures }: Publication): void {
  const record = target(context, id);
  if (!record) return;
  const info = infoOf(context, record.kind);
  const { kind } = info;
  if (!isPublishable(info)) refuse('invalid', `A ${kind.singular} cannot be published.`);
  if (isOutdated(context, record, PUBLISHED)) return;
  if (op === 'unpublish') return context.records.put(unpublished(context, record));
  const isChoice = pictures !== undefined;
  if (isChoice && (!record.published || isOutdated(context, record, PICTURES))) return;

  if (context.publishing === false) refuse('forbidden', 'Publishing is turned off on this server.');
  if (!isAuthor(context, record)) {
    refuse('forbidden', `Only whoever added this ${kind.singular} can publish it.`);
  }
  // The survivor of a merge has content that its publisher may never have seen.
  if (record.state || record.id !== id) {
    refuse('state', `This ${kind.singular} was deleted or merged, so it was not published.`);
  }
  const published = record.published ?? publicSlug(context, kind, record);
  context.records.put({
    ...stamped(context, record, isChoice ? PICTURES : PUBLISHED),
    published,
    publishedPictures: pictures || undefined
  });
}
