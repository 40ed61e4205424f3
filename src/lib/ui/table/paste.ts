import { eachInSlices } from '$lib/device/slices';
import { newIdFor } from '$lib/model/ids';
import type { StoredRecord } from '$lib/model/record';
import { counted, nameKey } from '$lib/model/text';
import { damageTo } from '$lib/transfer/table/cells';
import { quoted } from '$lib/transfer/unreadable';
import type { Omission } from '../bulk/change';
import { enter, type Entries, type Target } from '../bulk/entries';
import { dateOrderOf, entryFor } from '../bulk/from-text';
import type { Trial } from '../bulk/trial';
import { labelOf } from '../views/settings';

/** Texts, and the records and columns from where their first one goes. */
export interface Paste {
  readonly cells: readonly (readonly string[])[];
  readonly records: readonly StoredRecord[];
  readonly columns: readonly string[];
}

export interface Outcome {
  readonly omissions: readonly Omission[];
  /** How many cells go into the records that are there. */
  readonly cells: number;
  /** How many new records it makes. */
  readonly added: number;
}

/** As in a spreadsheet, what is pasted repeats to fill a range that is a multiple of its size. */
export function tiled(cells: readonly string[][], height: number, width: number): string[][] {
  const given = cells.reduce((most, { length }) => Math.max(most, length), 0);
  const [rows, columns] = [
    height % cells.length ? cells.length : height,
    width % given ? given : width
  ];
  return Array.from({ length: rows }, (_, row) =>
    Array.from(
      { length: columns },
      (_, column) => cells[row % cells.length]?.[column % given] ?? ''
    )
  );
}

/** People often copy a sheet with its headings. */
export function withoutHeadings(cells: string[][], labels: readonly string[]): string[][] {
  const [first = [], ...rest] = cells;
  const areHeadings = first.every((text, index) => nameKey(text) === nameKey(labels[index] ?? ''));
  return areHeadings && first.length > 1 && rest.length ? rest : cells;
}

/** Whole columns that have something in them, and nowhere to go. */
function columnsLeftOut({ kind, controls }: Target, { cells, columns }: Paste): Omission[] {
  const used = (cells[0] ?? []).flatMap((_, at) =>
    cells.some((row) => row[at]?.trim()) ? at : []
  );
  const beyond = used.filter((at) => at >= columns.length).length;
  const fixed = used
    .flatMap((at) => columns[at] ?? [])
    .filter((name) => !controls.some((control) => control.name === name));
  return [
    ...fixed.map((name) => ({ where: labelOf(kind, name), reason: 'It cannot be set here.' })),
    ...(beyond ? [{ where: counted(beyond, 'column'), reason: 'The table ends before that.' }] : [])
  ];
}

/** Adds to the trial every cell that fits. Rows past the last record become new ones, if wanted. */
export async function pasteInto(
  trial: Trial,
  target: Target,
  paste: Paste,
  addsRows: boolean
): Promise<Outcome> {
  const { kind, controls } = target;
  const { cells, records, columns } = paste;
  const open = columns.slice(0, cells[0]?.length).flatMap((name, at) => {
    const control = controls.find((one) => one.name === name);
    const texts = control?.field?.type.startsWith('date') ? cells.map((row) => row[at] ?? '') : [];
    return control ? { control, at, dates: dateOrderOf(texts) } : [];
  });
  const outcome = { omissions: columnsLeftOut(target, paste), cells: 0, added: 0 };

  function pasteRow(index: number, row: readonly string[]): void {
    const record = records[index];
    const given = open.filter(({ at }) => record || row[at]?.trim());
    if (!given.length) return;
    const entries: Entries = {};
    const problems: Partial<Record<string, string>> = {};
    for (const { control, at, dates } of given) {
      const held = record?.fields[control.name];
      const text = row[at] ?? '';
      const damage = control.field && damageTo(control.field, text.trim());
      const entry = damage ?? entryFor(trial.reader, control, text, { dates, held });
      if (typeof entry === 'string') problems[control.name] = entry;
      else entries[control.name] = entry;
    }
    const before = trial.ops.length;
    Object.assign(problems, enter(trial, target, record ?? { id: newIdFor(kind) }, entries));
    const isDropped = !record && trial.ops.length === before;
    if (record) outcome.cells += given.filter(({ control }) => !problems[control.name]).length;
    else if (!isDropped) outcome.added++;

    const title = record ? trial.reader.titleOf(record) : `New row ${index - records.length + 1}`;
    for (const [name, reason = ''] of Object.entries(problems)) {
      const text = row[given.find(({ control }) => control.name === name)?.at ?? -1]?.trim();
      outcome.omissions.push({
        where: [title, text && quoted(text)].filter(Boolean).join(', '),
        reason: isDropped ? `${reason} The row is left out.` : reason
      });
    }
  }

  const rows = addsRows ? cells : cells.slice(0, records.length);
  await eachInSlices(rows.entries(), ([index, row]) => pasteRow(index, row));
  return outcome;
}
