// The figures as Markdown tables, each beside its target.
const number = (value: number) =>
  value.toLocaleString('en', { maximumFractionDigits: value < 2 ? 2 : value < 20 ? 1 : 0 });
const times = (ratio: number) => `${number(ratio)}x`;
const verdict = (met: boolean) => (met ? 'met' : '**missed**');

function table(head: string[], rows: string[][]) {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  const line = (cells: string[]) => `| ${cells.map((c, at) => c.padEnd(widths[at])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function peersTable({ satchel, pouchdb, tinybase, floor }) {
  const faster = (label: string, peer, key: string, target: number) => {
    const ratio = peer[key] / satchel[key];
    return `${times(ratio)} ${label}'s speed (${target}x: ${verdict(ratio >= target)})`;
  };
  const overFloor = satchel.edit / floor.edit;
  const row = (label: string, key: string, ...ratios: string[]) => [
    label,
    ...[satchel, pouchdb, tinybase, floor].map((one) => (key in one ? number(one[key]) : '')),
    ratios.join('; ')
  ];
  return table(
    ['10,000 songs, ms', 'Satchel', 'PouchDB', 'TinyBase', 'Floor', 'Ratio (target)'],
    [
      row(
        'First sync',
        'firstSync',
        faster('TinyBase', tinybase, 'firstSync', 4),
        faster('PouchDB', pouchdb, 'firstSync', 20)
      ),
      row('Open from disk', 'open', faster('TinyBase', tinybase, 'open', 3)),
      row('One edit', 'edit', `${times(overFloor)} the floor (2x: ${verdict(overFloor <= 2)})`),
      row('1,000 queued edits', 'drain', faster('PouchDB', pouchdb, 'drain', 3))
    ]
  );
}

function growthTable({ scale, importing }) {
  const rows = [
    ['First sync', scale, 'firstSync', 12],
    ['Open from disk', scale, 'open', 12],
    ['Import', importing, 'ms', 12],
    ['One edit', scale, 'edit', 1.5],
    ['Incremental sync', scale, 'incremental', 1.5],
    ['Push to a cold server', scale, 'coldPush', 1.5]
  ].filter(([, sizes]) => sizes);
  return table(
    ['Satchel, ms', '10,000 songs', '100,000 songs', 'Growth (target)'],
    rows.map(([label, { small, large }, key, most]) => {
      const ratio = large[key] / small[key];
      const growth = `${times(ratio)} (${most}x: ${verdict(ratio <= most)})`;
      return [label, number(small[key]), number(large[key]), growth];
    })
  );
}

/** A page that does not answer for longer than this is taken to have stalled. */
const STALL_MS = 200;

/** Each row is a label, a figure, its unit and its target. One that was not measured is left out. */
const targetsTable = (title: string, rows) =>
  table(
    [title, 'Measured', 'Target'],
    rows
      .filter(([, value]) => value !== undefined)
      .map(([label, value, unit, most]) => [
        label,
        value ? `${number(value)} ${unit}` : 'under 50 ms',
        `${most} ${unit}: ${verdict(value <= most)}`
      ])
  );

const appTable = ({ pages, importing, live, home }) =>
  targetsTable('The app', [
    ['Keystroke in search, p95', pages?.searchMs, 'ms', 50],
    ['Keystroke in a picker, p95', pages?.pickerMs, 'ms', 50],
    ['Move between pages, p95', pages?.moveMs, 'ms', 100],
    ['Heap of the tab', pages?.heapMb, 'MB', 150],
    ['Longest task, syncing 5,000 waiting edits', pages?.rebaseStall, 'ms', STALL_MS],
    ['Longest task, importing', importing?.large.stall, 'ms', STALL_MS],
    ['Longest task, signing up after that import', importing?.large.signUpStall, 'ms', STALL_MS],
    ['An edit shows on a second device', live?.ms, 'ms', 100],
    ['JavaScript of the home page, gzipped', home?.kb, 'kB', 170]
  ]);

const gridTable = ({ keystrokeMs, arrowMs, filterMs, sortMs, saveStall, changeStall, undoStall }) =>
  targetsTable('100,000 rows of 20 fields', [
    ['Keystroke in a cell, p95', keystrokeMs, 'ms', 50],
    ['Arrow key, p95', arrowMs, 'ms', 50],
    ['New filter, the slowest of 5', filterMs, 'ms', 300],
    ['New sort, the slowest of 7', sortMs, 'ms', 300],
    ['Longest task, saving a cell', saveStall, 'ms', STALL_MS],
    ['Longest task, changing 11,111 records', changeStall, 'ms', STALL_MS],
    ['Longest task, undoing that', undoStall, 'ms', STALL_MS]
  ]);

const filesTable = ({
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

const musicTable = ({ tapMs, gapMs, tagsMs, fewMb, manyMb, quietOpenMs, playedOpenMs }) =>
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

function spreadsheetTable({ small, large }) {
  const ratio = large.ms / small.ms;
  const stall = ({ stall }) => (stall ? number(stall) : 'under 50');
  const hasStalled = Math.max(small.stall, large.stall) > STALL_MS;
  return table(
    ['A table of 15 columns, ms', '30,000 rows', '300,000 rows', 'Target'],
    [
      [
        'Import',
        number(small.ms),
        number(large.ms),
        `${times(ratio)} (12x: ${verdict(ratio <= 12)})`
      ],
      ['Longest task', stall(small), stall(large), `${STALL_MS}: ${verdict(!hasStalled)}`]
    ]
  );
}

function listsTable({ builtIn, narrow, wide, retyped }) {
  const labels = {
    load: 'Load the app at the list',
    open: 'Open it from the menu',
    type: 'Keystroke in its filter',
    choose: 'Choose a genre',
    save: 'Save a row'
  };
  const rows = Object.entries(labels).map(([key, label]) => {
    const ratio = wide[key] / builtIn[key];
    const figures = [builtIn, narrow, wide].map((one) => number(one[key]));
    return [label, ...figures, `${times(ratio)} (1.25x: ${verdict(ratio <= 1.25)})`];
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

function careTable({ days, years }) {
  const row = (label: string, key: string, most?: number) => {
    const ratio = years[key] / days[key];
    const target = most ? ` (${most}x: ${verdict(ratio <= most)})` : '';
    return [label, number(days[key]), number(years[key]), times(ratio) + target];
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

function loadTable({ sqlite = [], postgres = [] }) {
  const rows = Object.entries({ SQLite: sqlite, PostgreSQL: postgres }).flatMap(([name, loads]) =>
    loads.map(({ offered, perPush, pulls, taken, p99, memoryMb }) => {
      const met = taken >= 990 && p99 < 100 && memoryMb < 300;
      return [
        `${name}, ${perPush} a push${pulls ? ', both devices pull each' : ''}`,
        ...[offered, taken, p99, memoryMb].map(number),
        loads === sqlite && offered === 1_000 ? `1,000, 100, 300: ${verdict(met)}` : ''
      ];
    })
  );
  const head = ['Mutations from 1,000 devices', 'Offered/s', 'Taken/s', 'p99, ms', 'Memory, MB'];
  return table([...head, 'Target'], rows);
}

export function report(results) {
  const { peers, scale, importing, spreadsheet, pages, lists, live, home, sqlite, postgres } =
    results;
  const tables = [
    peers && peersTable(peers),
    (scale ?? importing) && growthTable(results),
    (pages ?? importing ?? live ?? home) && appTable(results),
    spreadsheet && spreadsheetTable(spreadsheet),
    lists && listsTable(lists),
    results.table && gridTable(results.table),
    results.files && filesTable(results.files),
    results.care && careTable(results.care),
    results.music && musicTable(results.music),
    (sqlite ?? postgres) && loadTable(results)
  ];
  return tables.filter(Boolean).join('\n\n');
}
