import { dateTime, referenceSet, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';

export const attendee = kind({
  name: 'attendee',
  singular: 'attendee',
  plural: 'attendees',
  path: 'attendees',
  fields: { name: text('Name', { required: true }) },
  inverses: { sessions: { label: 'Sessions', kind: 'session', field: 'attendees' } },
  summary: ['sessions']
});

export const session = kind({
  name: 'session',
  singular: 'session',
  plural: 'sessions',
  path: 'sessions',
  slugged: true,
  fields: {
    name: text('Name', { required: true, aliases: ['title', 'talk'] }),
    start: dateTime('Start', { required: true, aliases: ['starts', 'start time'] }),
    end: dateTime('End', { required: true, aliases: ['ends', 'end time'] }),
    room: text('Room'),
    attendees: referenceSet('Attendees', 'attendee')
  },
  check: ({ start, end }) =>
    start && end && end <= start
      ? { field: 'end', message: 'End must be after the start.' }
      : undefined,
  summary: ['start', 'end', 'room'],
  order: { by: 'start' },
  filters: ['room']
});

export const collection: Collection = {
  name: 'conference',
  label: 'Conference',
  rank: 110,
  kinds: [attendee, session]
};

export type Session = RecordOf<typeof session>;
