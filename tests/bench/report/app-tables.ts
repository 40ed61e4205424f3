// Opening, syncing and moving about, at several sizes.
import { number, ratioTo, STALL_MS, table, targetsTable, times, verdict } from './markdown';

export function phoneTable({ empty, ...loads }) {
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

export function peersTable({ satchel, floor, yjs, replicache, pouchdb, tinybase }) {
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

export function growthTable({ scale, importing }) {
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
      const growth = ratioTo(large[key], small[key], most);
      return [label, number(small[key]), number(large[key]), growth];
    })
  );
}

export const appTable = ({ pages, importing, live, home }) =>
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
