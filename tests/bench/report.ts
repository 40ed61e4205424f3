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

function peersTable({ satchel, floor, yjs, replicache, pouchdb, tinybase }) {
  const peers = { Yjs: yjs, Replicache: replicache, PouchDB: pouchdb, TinyBase: tinybase };
  const overFloor = (key: string, most: number) => {
    const ratio = satchel[key] / floor[key];
    return `${times(ratio)} the floor (${most}x: ${verdict(ratio <= most)})`;
  };
  const overFastest = (key: string, least: number) => {
    const timed = Object.entries(peers).filter(([, peer]) => key in peer);
    const [name, peer] = timed.sort(([, a], [, b]) => a[key] - b[key])[0];
    const ratio = peer[key] / satchel[key];
    return `${times(ratio)} the speed of ${name} (${least}x: ${verdict(ratio >= least)})`;
  };
  const row = (label: string, key: string, ...ratios: string[]) => [
    label,
    ...[satchel, ...Object.values(peers), floor].map((one) => (key in one ? number(one[key]) : '')),
    ratios.join('; ')
  ];
  return table(
    [
      '10,000 songs, ms',
      'Satchel',
      ...Object.keys(peers),
      'Floor',
      'To the floor and the fastest peer (target)'
    ],
    [
      row('First sync', 'firstSync', overFloor('firstSync', 2), overFastest('firstSync', 1)),
      row('Open from disk', 'open', overFloor('open', 1.5), overFastest('open', 4)),
      row('One edit', 'edit', overFloor('edit', 2)),
      row('1,000 queued edits', 'drain', overFastest('drain', 3))
    ]
  );
}

const ratioTo = (value: number, base: number, most: number) =>
  `${times(value / base)} (${most}x: ${verdict(value / base <= most)})`;

function phoneTable({ empty, ...loads }) {
  const row = (path: string, most?: number) => {
    const [few, many] = [loads[`few ${path}`], loads[`many ${path}`]];
    const ratios = most
      ? [ratioTo(many, few, most), ratioTo(few, empty, 2)]
      : [times(many / few), ''];
    return [
      `${most ? 'First rows of' : 'The form at'} \`${path}\``,
      number(few),
      number(many),
      ...ratios
    ];
  };
  return table(
    [
      'A slow phone, ms',
      '20 songs',
      '100,000 songs',
      'Growth (target)',
      `20 songs to an empty app’s ${number(empty)} ms (target)`
    ],
    [row('/pets', 1.25), row('/', 1.25), row('/songs', 2), row('/pets/new')]
  );
}

const storageTable = ({ stoppedKb, runningKb }) =>
  table(
    ['The data folder, for each of 100,000 songs', 'Measured', 'Target'],
    [
      [
        'With the server stopped',
        `${number(stoppedKb)} kB`,
        `0.6 kB: ${verdict(stoppedKb <= 0.6)}`
      ],
      ['While it runs, with its write-ahead log', `${number(runningKb)} kB`, '']
    ]
  );

const yearsTable = ({ first, firstYear, all }) =>
  table(
    [
      '1,000 records, kB',
      'After 1,000 edits',
      'Most in 100,000',
      'Most in 1,000,000',
      'Growth (target)'
    ],
    Object.entries({ Server: 'server', Device: 'device' }).map(([label, key]) => [
      label,
      ...[first, firstYear, all].map((one) => number(one[key] / 1_000)),
      ratioTo(all[key], first[key], 3)
    ])
  );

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
    ['Time of that sign-up', importing && importing.large.signUpMs / 1_000, 's', 15],
    ['Highest heap during it', importing?.large.signUpMb, 'MB', 150],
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
    loads.map(({ offered, perPush, taken, p99, memoryMb }) => {
      // The time counts until the last push is through, so a server that keeps up takes just under all.
      const keepsUp = taken >= 0.99 * offered;
      const target =
        loads === sqlite
          ? `all, 100, 300: ${verdict(keepsUp && p99 < 100 && memoryMb < 300)}`
          : `all: ${verdict(keepsUp)}`;
      return [
        `${name}, ${perPush} a push`,
        ...[offered, taken, p99, memoryMb].map(number),
        offered === 1_000 && perPush === 1 ? target : ''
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
    results.phone && phoneTable(results.phone),
    peers && peersTable(peers),
    (scale ?? importing) && growthTable(results),
    (pages ?? importing ?? live ?? home) && appTable(results),
    spreadsheet && spreadsheetTable(spreadsheet),
    lists && listsTable(lists),
    results.table && gridTable(results.table),
    results.files && filesTable(results.files),
    results.care && careTable(results.care),
    results.music && musicTable(results.music),
    results.storage && storageTable(results.storage),
    results.years && yearsTable(results.years),
    (sqlite ?? postgres) && loadTable(results)
  ];
  return tables.filter(Boolean).join('\n\n');
}
