import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Profile } from '../profile';
import { medians } from '../statistics';
import { importInto } from './importing';

const pick = (row: number, ...texts: string[]) => texts[(row * 7 + (row >> 3)) % texts.length];
const day = (days: number) => new Date(Date.UTC(2015, 0, days)).toISOString().slice(0, 10);

/** A shelter's table: five built-in fields, ten of its own, and two in five animals without a name. */
const COLUMNS: Record<string, (row: number) => unknown> = {
  'Animal ID': (row) => `A${600_000 + row}`,
  Name: (row) => (row % 5 < 2 ? '' : `Name ${row % 4_000}`),
  'Animal type': (row) => pick(row, 'Dog', 'Cat', 'Rabbit'),
  Breed: (row) => `Breed ${row % 300}`,
  Colour: (row) => pick(row, 'Black', 'White', 'Tabby', 'Brown', 'Tan'),
  'Date of birth': (row) => day(row % 3_000),
  Arrived: (row) => `${day(3_000 + (row % 900))} ${10 + (row % 9)}:${10 + (row % 47)}`,
  Outcome: (row) => pick(row, 'Adoption', 'Transfer', 'Returned', 'In care'),
  Condition: (row) => pick(row, 'Normal', 'Injured', 'Sick'),
  Neutered: (row) => pick(row, 'yes', 'no'),
  Fee: (row) => `$${row % 200}.50`,
  Days: (row) => row % 365,
  'Good with': (row) => pick(row, 'cats', '"cats, dogs"', '"dogs, children"', 'children'),
  'Found at': (row) => `${row % 9_973} Mill Road`,
  Listing: (row) => `https://example.com/${row}`
};

function shelterTable(size: number) {
  const cells = Object.values(COLUMNS);
  const rows = Array.from({ length: size }, (_, row) => cells.map((cell) => cell(row)).join());
  return [Object.keys(COLUMNS).join(), ...rows].join('\n');
}

export async function spreadsheet({ server, runs }) {
  const atSize = (size: number) =>
    medians(runs, () =>
      Profile.during(async (profile) => {
        const file = join(profile.folder, 'shelter.csv');
        writeFileSync(file, shelterTable(size));
        return importInto(await profile.start(server.url), file);
      })
    );
  return { small: await atSize(30_000), large: await atSize(300_000) };
}
