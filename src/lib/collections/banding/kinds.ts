import { formatDay } from '$lib/model/calendar';
import { date, number, partOf, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const species = kind({
  name: 'species',
  singular: 'species',
  plural: 'species',
  path: 'species',
  slugged: true,
  unique: ['code'],
  alsoUnique: ['name'],
  fields: {
    code: text('Code', {
      required: true,
      letters: 'upper',
      shape: { pattern: /^[A-Z]{4}$/, words: 'four letters', example: 'AMRO' },
      aliases: ['alpha code']
    }),
    name: text('Name', { required: true, aliases: ['common name'] })
  },
  summary: ['code'],
  sorts: ['code']
});

export const report = kind({
  name: 'report',
  singular: 'report',
  plural: 'reports',
  path: 'reports',
  unique: ['date'],
  fields: {
    date: date('Date', { required: true, startsToday: true }),
    account: text('Account of the day', { style: 'paragraphs', merges: true })
  },
  title: ({ date }) => formatDay(String(date)),
  summary: ['account'],
  order: { by: 'date', reversed: true }
});

/** A count is never added to in place: entries from several devices simply add up. */
export const bandingEntry = kind({
  name: 'bandingEntry',
  singular: 'banding entry',
  plural: 'banding entries',
  open: true,
  authorOnly: true,
  fields: {
    report: partOf('Report', 'report'),
    species: partOf('Species', 'species'),
    count: number('Count', { required: true, min: 1, max: 100_000, whole: true }),
    bander: text('Bander', { required: true })
  },
  form: { links: { species: { by: 'name' } } },
  summary: ['count', 'bander']
});

export const collection: Collection = {
  name: 'banding',
  label: 'Bird banding',
  rank: 60,
  kinds: [species, report, bandingEntry]
};

export type Species = RecordOf<typeof species>;
export type Report = RecordOf<typeof report>;
export type BandingEntry = RecordOf<typeof bandingEntry>;
