import { nameOf } from '../kind';
import { limits } from '../limits';
import type { StoredRecord } from '../record';
import { searchKey } from '../text';
import { infoOf, type Context } from './context';

/** Words that are routes of their own beside a record's. */
const RESERVED = new Set(['new', 'edit']);
const LONGEST = 60;

/** Letters and digits of any script, joined by hyphens. Empty if the name has neither. */
export function slugify(name: string): string {
  const words =
    searchKey(name)
      .replaceAll("'", '')
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  const slug = words.join('-');
  return slug.length <= LONGEST ? slug : [...slug].slice(0, LONGEST).join('').replace(/-$/, '');
}

function freeSlug(record: StoredRecord, isFree: (slug: string) => boolean): string {
  const base = slugify(nameOf(record));
  if (base && !RESERVED.has(base) && isFree(base)) return base;
  // The end of an id is its random part.
  const suffix = record.id.replaceAll('-', '').slice(-5).padStart(5, '0');
  const suffixed = base ? `${base}-${suffix}` : suffix;
  // No name gives a slug with an underscore, so the last resort needs no search.
  return isFree(suffixed) ? suffixed : `${base}_${record.id}`;
}

/**
 * Gives a new, renamed or restored record a slug that no other live record answers to. It keeps
 * answering to its earlier ones, except those that others took while it was in the trash.
 */
export function withSlug(context: Context, record: StoredRecord, renamed: boolean): StoredRecord {
  const { slugIndex } = infoOf(context, record.kind);
  if (!slugIndex) return record;
  const isFree = (slug: string): boolean =>
    context.records.find(slugIndex, slug).every(({ id, state }) => id === record.id || state);

  const held = [...(record.oldSlugs ?? []), ...(record.slug ? [record.slug] : [])].filter(isFree);
  const kept = renamed ? undefined : held.find((one) => one === record.slug);
  const slug = kept ?? freeSlug(record, isFree);
  return withOldSlugs({ ...record, slug }, held);
}

export function withOldSlugs(record: StoredRecord, slugs: readonly string[]): StoredRecord {
  const oldSlugs = [...new Set(slugs)].filter((slug) => slug !== record.slug);
  if (!oldSlugs.length && !record.oldSlugs) return record;
  return { ...record, oldSlugs: oldSlugs.slice(-limits.oldSlugsPerRecord) };
}
