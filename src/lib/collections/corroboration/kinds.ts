import { flag, partOf, text } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';
import { firstLine } from '../first-line';

export const subject = kind({
  name: 'subject',
  singular: 'subject',
  plural: 'subjects',
  path: 'subjects',
  unique: ['name'],
  anonymous: true,
  fields: { name: text('Name', { required: true }) }
});

/** When it was posted and edited is in its stamps, which the server gives and nobody can type. */
export const claim = kind({
  name: 'claim',
  singular: 'claim',
  plural: 'claims',
  path: 'claims',
  anonymous: true,
  open: true,
  authorOnly: true,
  fields: {
    subject: partOf('Subject', 'subject'),
    text: text('Text', { required: true, style: 'paragraphs', merges: true }),
    location: text('Location'),
    sharesContact: flag('Let others contact me'),
    contact: text('Contact details', {
      onlyIf: 'sharesContact',
      hint: 'Every member of this space can read them, and may know you by them.'
    }),
    terms: flag('I accept the terms', {
      required: true,
      missing: 'The terms must be accepted.',
      hint: 'I write only what I believe to be true. Members of this space can read it without my name, and whoever runs the server can read it with my name.'
    })
  },
  check({ sharesContact, contact }) {
    if (!sharesContact === !contact) return undefined;
    const message = contact
      ? 'Contact details are kept only if you let others contact you.'
      : 'Contact details are needed if others may contact you.';
    return { field: 'contact', message };
  },
  title: firstLine,
  form: { links: { subject: { by: 'name' } } },
  summary: ['subject', 'location'],
  order: { by: 'added' },
  filters: ['subject']
});

export const collection: Collection = {
  name: 'corroboration',
  label: 'Corroboration',
  rank: 120,
  kinds: [subject, claim]
};

export type Subject = RecordOf<typeof subject>;
export type Claim = RecordOf<typeof claim>;
