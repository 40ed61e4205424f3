import { text } from '$lib/model/fields';
import { kind, type Collection } from '$lib/model/kind';
import { firstLine } from '../first-line';

export const loveNote = kind({
  name: 'loveNote',
  singular: 'love note',
  plural: 'love notes',
  path: 'love-notes',
  anonymous: true,
  authorOnly: true,
  fields: { text: text('Note', { required: true, style: 'paragraphs', longest: 500 }) },
  title: firstLine,
  form: { createButton: 'Post' }
});

export const collection: Collection = {
  name: 'love-notes',
  label: 'Love notes',
  rank: 130,
  kinds: [loveNote]
};
