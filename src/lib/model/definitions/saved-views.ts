// A saved view is a name for the query string of a list's address, as a record of the space.
import { text } from '../fields';
import { kind, type RecordOf } from '../kind';
import type { RecordId } from '../record';
import { resolve, unmergedOf, type Index, type RecordSource } from '../source';
import { currentName } from './keys';

const allViews: Index = unmergedOf('savedView');

export const savedView = kind({
  name: 'savedView',
  singular: 'view',
  plural: 'views',
  unique: ['name', 'kind'],
  fixed: ['kind'],
  indexes: [allViews],
  fields: {
    name: text('View name', { required: true, longest: 80 }),
    kind: text('List', { required: true, internal: true, longest: 100 }),
    query: text('Settings', { style: 'paragraphs' })
  }
});

export type SavedView = RecordOf<typeof savedView>;

/** Also those in the trash, and those of a list that has been merged into this one. */
export const viewsOf = (source: RecordSource, kind: string): SavedView[] =>
  (source.find(allViews, '') as SavedView[]).filter(
    ({ fields }) => currentName(source, fields.kind) === kind
  );

/** The query with another id for each field, choice or record that it names. */
export const queryWithIds = (query: string, idFor: (id: RecordId) => RecordId): string =>
  query.replace(/(?<=[=._])[0-9a-z-]{8,64}(?=[.*&=]|$)/g, idFor);

/** The query as it reads after any merges of what it names. */
export const currentQuery = (source: RecordSource, query: string): string =>
  queryWithIds(query, (id) => resolve(source, id)?.id ?? id);
