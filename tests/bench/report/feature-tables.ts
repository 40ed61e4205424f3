// One table for each feature that has targets of its own.
import { number, ratioTo, STALL_MS, table, targetsTable, times, verdict } from './markdown';

export function spreadsheetTable({ small, large }) {
  const stall = ({ stall }) => (stall ? number(stall) : 'under 50');
  const hasStalled = Math.max(small.stall, large.stall) > STALL_MS;
  return table(
    ['A table of 15 columns, ms', '30,000 rows', '300,000 rows', 'Target'],
    [
      ['Import', number(small.ms), number(large.ms), ratioTo(large.ms, small.ms, 12)],
      ['Longest task', stall(small), stall(large), `${STALL_MS}: ${verdict(!hasStalled)}`]
    ]
  );
}

export function listsTable({ builtIn, narrow, wide, retyped }) {
  const labels = {
    load: 'Load the app at the list',
    open: 'Open it from the menu',
    type: 'Keystroke in its filter',
    choose: 'Choose a genre',
    save: 'Save a row'
  };
  const rows = Object.entries(labels).map(([key, label]) => {
    const figures = [builtIn, narrow, wide].map((one) => number(one[key]));
    return [label, ...figures, ratioTo(wide[key], builtIn[key], 1.25)];
  });
  const written = `1: ${verdict(retyped === 1)}`;
  return table(
    [
      '10,000 rows, ms',
      'Songs',
      'List, 6 fields',
      'List, 20 fields',
      '20 fields to songs (target)'
    ],
    [...rows, ['Records written by a change of type', '', '', number(retyped), written]]
  );
}

export const gridTable = ({
  keystrokeMs,
  arrowMs,
  filterMs,
  sortMs,
  saveStall,
  changeStall,
  undoStall
}) =>
  targetsTable('100,000 rows of 20 fields', [
    ['Keystroke in a cell, p95', keystrokeMs, 'ms', 50],
    ['Arrow key, p95', arrowMs, 'ms', 50],
    ['New filter, the slowest of 5', filterMs, 'ms', 300],
    ['New sort, the slowest of 7', sortMs, 'ms', 300],
    ['Longest task, saving a cell', saveStall, 'ms', STALL_MS],
    ['Longest task, changing 11,111 records', changeStall, 'ms', STALL_MS],
    ['Longest task, undoing that', undoStall, 'ms', STALL_MS]
  ]);

export const filesTable = ({
  photoMs,
  photoStall,
  plainOpenMs,
  pictureOpenMs,
  editMs,
  uploadMs,
  serverMb
}) =>
  targetsTable('Files', [
    ['A 12-megapixel photo is saved and shown', photoMs, 'ms', 1_000],
    ['Longest task meanwhile', photoStall, 'ms', STALL_MS],
    [
      `Opening with 2,000 thumbnails, to ${number(plainOpenMs)} ms without`,
      pictureOpenMs / plainOpenMs,
      'times',
      1.1
    ],
    ['An edit lands, to the end of a 100 MB upload', editMs, 'ms', Math.round(uploadMs)],
    ['Growth of the server’s memory during it', serverMb, 'MB', 50]
  ]);

export function careTable({ days, years }) {
  const row = (label: string, key: string, most?: number) => {
    const growth = most ? ratioTo(years[key], days[key], most) : times(years[key] / days[key]);
    return [label, number(days[key]), number(years[key]), growth];
  };
  return table(
    ['Twice-daily doses, ms', '5 days', '5 years', 'Growth (target)'],
    [
      row('Open /today from the menu', 'open', 1.25),
      row('Load the app at /today', 'load'),
      row('Open the pet, with its whole history', 'pet')
    ]
  );
}

export const musicTable = ({ tapMs, gapMs, tagsMs, fewMb, manyMb, quietOpenMs, playedOpenMs }) =>
  targetsTable('Music', [
    ['From the tap to sound, for a kept song', tapMs, 'ms', 300],
    ['Between two songs', gapMs, 'ms', 100],
    [
      `Memory for the tags of 1,000 files, read in ${number(tagsMs / 1_000)} s, to ${number(fewMb)} MB for 250`,
      manyMb / fewMb,
      'times',
      1.25
    ],
    [
      `Opening after a year of plays, to ${number(quietOpenMs)} ms without`,
      playedOpenMs / quietOpenMs,
      'times',
      1.1
    ]
  ]);
