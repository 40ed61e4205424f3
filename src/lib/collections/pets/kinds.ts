import { choice, date, flag, number, partOf, reference, text, textSet } from '$lib/model/fields';
import { kind, type Collection, type RecordOf } from '$lib/model/kind';
import { acknowledged, careEntry, earlierRule, schedule } from './care/records';

export const owner = kind({
  name: 'owner',
  singular: 'owner',
  plural: 'owners',
  path: 'owners',
  fields: {
    name: text('Name', { required: true }),
    phone: text('Phone', { style: 'phone' }),
    email: text('Email', { style: 'email' }),
    address: text('Address', { style: 'paragraphs' }),
    notes: text('Notes', { style: 'paragraphs', merges: true })
  },
  inverses: { pets: { label: 'Pets', kind: 'pet', field: 'owner' } },
  form: {
    first: ['name', 'pets'],
    links: { pets: { create: 'New pet name' } },
    createButton: 'Create Owner',
    saveButton: 'Update Owner'
  },
  seldomShared: ['name'],
  summary: ['pets', 'phone']
});

export const pet = kind({
  name: 'pet',
  singular: 'pet',
  plural: 'pets',
  path: 'pets',
  fields: {
    name: text('Name', { required: true, aliases: ['animal name', 'dog name', 'cat name'] }),
    owner: reference('Owner', 'owner', { aliases: ['client', 'guardian'] }),
    species: text('Species', {
      suggestions: ['Dog', 'Cat', 'Rabbit', 'Guinea pig', 'Hamster', 'Bird', 'Horse', 'Fish'],
      aliases: ['animal type', 'type', 'animal']
    }),
    breed: text('Breed'),
    sex: choice('Sex', { female: 'Female', male: 'Male' }, { none: 'Not known' }),
    birthDate: date('Birth date'),
    colour: text('Colour'),
    microchips: textSet('Microchip numbers', {
      hint: 'Put a comma between two numbers.',
      aliases: ['microchip', 'chip']
    }),
    notes: text('Notes', { style: 'paragraphs', merges: true }),
    archived: choice(
      'Archived',
      { rehomed: 'Rehomed', died: 'Died' },
      { none: 'No', hint: 'An archived pet keeps its records, and nothing is due for it.' }
    )
  },
  form: {
    links: { owner: { create: 'New owner name' } },
    createButton: 'Create Pet',
    saveButton: 'Update Pet'
  },
  seldomShared: ['microchips'],
  summary: ['archived', 'species', 'breed', 'owner'],
  sorts: ['species', 'birthDate', 'owner'],
  filters: ['species', 'archived']
});

/** One dose or visit. Those of a pet with the same type and name make up a treatment. */
export const healthRecord = kind({
  name: 'healthRecord',
  singular: 'health record',
  plural: 'health records',
  fields: {
    pet: partOf('Pet', 'pet'),
    type: choice(
      'Type',
      { vaccination: 'Vaccination', medication: 'Medication', visit: 'Vet visit' },
      { required: true }
    ),
    name: text('Name', {
      required: true,
      hint: 'The vaccine, the medicine or the reason for the visit.'
    }),
    date: date('Date', { required: true, startsToday: true }),
    due: date('Next due'),
    notes: text('Notes', { style: 'paragraphs', merges: true }),
    ended: flag('Treatment has ended'),
    /** The due date that "Done" answered. Two that answer the same were given twice. */
    wasDue: date('Was due', { internal: true }),
    acknowledged
  },
  takesFiles: true,
  isCare: ({ wasDue, ended }) => !!wasDue && !ended,
  check: ({ date, due }) =>
    date && due && due < date
      ? { field: 'due', message: 'Next due must not be before the date.' }
      : undefined,
  summary: ['pet', 'type', 'date']
});

export const weighIn = kind({
  name: 'weighIn',
  singular: 'weigh-in',
  plural: 'weigh-ins',
  fields: {
    pet: partOf('Pet', 'pet'),
    weight: number('Weight', {
      required: true,
      min: 0.001,
      max: 20_000,
      thousandths: true,
      unitFrom: 'unit'
    }),
    unit: choice('Unit', { kg: 'kg', lb: 'lb' }, { required: true }),
    date: date('Date', { required: true, startsToday: true })
  },
  summary: ['weight', 'unit', 'date']
});

export const collection: Collection = {
  name: 'pets',
  label: 'Pets',
  rank: 10,
  startsOn: true,
  kinds: [owner, pet, healthRecord, weighIn, schedule, earlierRule, careEntry]
};

export type Owner = RecordOf<typeof owner>;
export type Pet = RecordOf<typeof pet>;
export type HealthRecord = RecordOf<typeof healthRecord>;
export type WeighIn = RecordOf<typeof weighIn>;
