// What the command says of an import.
import { sizeInWords } from '$lib/model/files/sizes';
import { counted } from '$lib/model/text';
import { FORMAT_LABELS } from '$lib/transfer/contents';
import type { Note, TableLayout } from '$lib/transfer/findings';
import type { Question } from '$lib/transfer/options';
import { presentInWords, type Preview, type Tally } from '$lib/transfer/preview';
import { quoted } from '$lib/transfer/unreadable';

/** A file's text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

export const showProgress = (text: string): void =>
  void (process.stderr.isTTY && process.stderr.write(`${text}\r`));

export function asked({ option, text, choices, assumed }: Question): string {
  const lines = choices.map(
    ({ value, label }) => `  --${option} ${value}  ${label}${value === assumed ? ' (used)' : ''}`
  );
  return printable([text, ...lines].join('\n'));
}

function tableLines({ name, columns, offers }: TableLayout): string[] {
  const pairs = columns.map(({ heading, target }, at) => `${heading || at + 1}=${target}`);
  const open = offers.filter(({ column, target }) => columns[column - 1]?.target !== target);
  return [
    `Columns of ${name}: ${pairs.join(', ')}`,
    ...open.map(({ column, target, label }) => `  --column ${column}=${target}  ${label}`)
  ];
}

function tallyLines(tally: Tally, isUpdate: boolean): string[] {
  const { added, changed, singular, plural, list, examples } = tally;
  const shown = isUpdate ? examples.filter(({ changes }) => changes.length) : [];
  const value = (text: string): string => (text ? quoted(text) : 'empty');
  return [
    `${counted(added, `new ${singular}`, `new ${plural}`)}${list ? ` ${list}` : ''}, ${presentInWords(tally, isUpdate)}`,
    ...shown.flatMap(({ name, changes }) =>
      changes.map(
        ({ field, from, to }) => `  ${name}: ${field} from ${value(from)} to ${value(to)}`
      )
    ),
    ...(isUpdate && changed > shown.length ? ['  and more, which --json lists'] : [])
  ];
}

export function summary(preview: Preview, withAudio = false): string {
  const { audioBytes, formats, tables, tallies, used, skipped, warnings, isUpdate } = preview;
  const noted = (word: string, notes: readonly Note[]): string[] =>
    notes.map(({ where, reason }) => `${word}: ${where}: ${reason}`);
  const lines = [
    `Format: ${formats.map((format) => FORMAT_LABELS[format]).join(', ')}`,
    ...Object.entries(used).flatMap(([option, value]) =>
      value ? `Read with --${option}${value === true ? '' : ` ${value}`}` : []
    ),
    ...tables.flatMap(tableLines),
    ...tallies.flatMap((tally) => tallyLines(tally, isUpdate)),
    ...(audioBytes
      ? [`Audio: ${sizeInWords(audioBytes)}${withAudio ? '' : ', which --with-audio keeps'}`]
      : []),
    ...noted('Skipped', skipped),
    ...noted('Note', warnings)
  ];
  return printable(lines.join('\n'));
}
