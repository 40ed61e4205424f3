// The room that records take, and the load that a server bears.
import { number, ratioTo, table, verdict } from './markdown';

export const storageTable = ({ stoppedKb, runningKb }) =>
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

export const yearsTable = ({ first, firstYear, all }) =>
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

export function loadTable({ sqlite = [], postgres = [] }) {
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
