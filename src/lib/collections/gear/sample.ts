import { addMonths } from '$lib/model/calendar';
import type { Sample } from '../sample';
import { component, gearCategory } from './kinds';

export const sample: Sample = (add, today) => {
  const parts: Record<string, [string, string, number, number, number][]> = {
    Drivetrain: [
      ['Chain', 'KMC', 257, 32.5, 3],
      ['Cassette 11–34', 'Shimano', 379, 64, 14]
    ],
    Wheels: [
      ['Wheelset', 'DT Swiss', 1_790, 420, 26],
      ['Tyres, 38 mm', 'Panaracer', 660, 89.9, 5]
    ],
    Cockpit: [['Handlebar', 'Ritchey', 295, 55, 26]]
  };
  for (const [heading, list] of Object.entries(parts)) {
    const category = add(gearCategory, { name: heading });
    for (const [name, brand, weight, price, months] of list) {
      add(component, { name, category, brand, weight, price, fitted: addMonths(today, -months) });
    }
  }
};
