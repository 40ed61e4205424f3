import { date, text, textSet } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';
import { firstLine } from '../first-line';

export const note = kind({
  name: 'note',
  singular: 'note',
  plural: 'notes',
  path: 'notes',
  publishable: true,
  public: ['text', 'tags', 'date'],
  fields: {
    text: text('Text', {
      required: true,
      style: 'paragraphs',
      merges: true,
      aliases: ['content', 'body']
    }),
    tags: textSet('Tags', { letters: 'lower', hint: 'Put a comma between two tags.' }),
    // The day on the writer's own calendar, which no other device's time zone shifts.
    date: date('Date', { required: true, startsToday: true })
  },
  title: firstLine,
  summary: ['date', 'tags'],
  order: { by: 'date', reversed: true },
  filters: ['tags']
});

export const collection: Collection = { name: 'notes', label: 'Notes', rank: 40, kinds: [note] };

export type Note = RecordOf<typeof note>;
