import { HUES } from '$lib/model/definitions/operations';
import type { TypeName } from '$lib/model/definitions/types';

interface StartingField {
  readonly name: string;
  readonly type: TypeName;
  readonly unit?: string;
  readonly decimals?: number;
  readonly choices?: string[];
}

export interface StartingPoint {
  readonly name: string;
  readonly singular: string;
  readonly icon: string;
  readonly hue: number;
  readonly fields: readonly StartingField[];
}

const notes: StartingField = { name: 'Notes', type: 'longText' };

export const BLANK: StartingPoint = {
  name: '',
  singular: '',
  icon: 'List',
  hue: HUES.Blue,
  fields: []
};

/** A list's first three short fields are the line under each name, so those come first. */
export const STARTING_POINTS: readonly StartingPoint[] = [
  {
    name: 'Books',
    singular: '',
    icon: 'Book',
    hue: HUES.Purple,
    fields: [
      { name: 'Author', type: 'text' },
      { name: 'Status', type: 'choice', choices: ['To read', 'Reading', 'Read'] },
      { name: 'Rating', type: 'rating' },
      { name: 'Finished', type: 'date' },
      notes
    ]
  },
  {
    name: 'Plants',
    singular: '',
    icon: 'Plant',
    hue: HUES.Green,
    fields: [
      { name: 'Place', type: 'choice', choices: ['Indoors', 'Balcony', 'Garden'] },
      { name: 'Light', type: 'choice', choices: ['Shade', 'Part sun', 'Full sun'] },
      { name: 'Water every', type: 'number', unit: 'days' },
      { name: 'Last repotted', type: 'date' },
      notes
    ]
  },
  {
    name: 'Home inventory',
    singular: 'item',
    icon: 'House',
    hue: HUES.Orange,
    fields: [
      { name: 'Room', type: 'choice', choices: ['Kitchen', 'Living room', 'Bedroom', 'Garage'] },
      { name: 'Value', type: 'number', decimals: 2 },
      { name: 'Bought', type: 'date' },
      { name: 'Serial number', type: 'text' },
      { name: 'Warranty until', type: 'date' },
      notes
    ]
  },
  {
    name: 'Field observations',
    singular: 'observation',
    icon: 'Binoculars',
    hue: HUES.Teal,
    fields: [
      { name: 'Seen', type: 'dateTime' },
      { name: 'Place', type: 'text' },
      { name: 'Count', type: 'number' },
      { name: 'Weather', type: 'choices', choices: ['Sun', 'Cloud', 'Rain', 'Wind'] },
      { name: 'Confirmed', type: 'flag' },
      notes
    ]
  }
];
