// Figures as Markdown tables, each beside its target.
export const number = (value: number) =>
  value.toLocaleString('en', { maximumFractionDigits: value < 2 ? 2 : value < 20 ? 1 : 0 });
export const times = (ratio: number) => `${number(ratio)}x`;
export const verdict = (met: boolean) => (met ? 'met' : '**missed**');

export function table(head: string[], rows: string[][]) {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  const line = (cells: string[]) => `| ${cells.map((c, at) => c.padEnd(widths[at])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export const ratioTo = (value: number, base: number, most: number) =>
  `${times(value / base)} (${most}x: ${verdict(value / base <= most)})`;

/** A page that does not answer for longer than this is taken to have stalled. */
export const STALL_MS = 200;

/** Each row is a label, a figure, its unit and its target. One that was not measured is left out. */
export const targetsTable = (title: string, rows) =>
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
