import { schema } from '$lib/collections';
import type { Reader } from '$lib/model/reader';
import { counted } from '$lib/model/text';
import type { DatabaseLocation } from '$lib/server/database/open';
import { FORMAT_LABELS } from '$lib/transfer/contents';
import type { Note } from '$lib/transfer/findings';
import { bulkIds } from '$lib/transfer/ids';
import { emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import type { ImportOptions, Question } from '$lib/transfer/options';
import { planImport } from '$lib/transfer/plan/plan';
import { previewOf, type Preview } from '$lib/transfer/preview';
import { readFiles, type Reading } from '$lib/transfer/read';
import { Unreadable } from '$lib/transfer/unreadable';
import type { AccountAccess } from './import-account';
import { filesAt } from './import-files';

export interface ImportFlags extends DatabaseLocation, Omit<ImportOptions, 'columns' | 'tables'> {
  readonly user?: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly column?: ImportOptions['columns'];
}

/** A file's text must not steer the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

function asked({ option, text, choices, assumed }: Question): string {
  const lines = choices.map(
    ({ value, label }) => `  --${option} ${value}  ${label}${value === assumed ? ' (used)' : ''}`
  );
  return printable([text, ...lines].join('\n'));
}

function summary({ formats, tables, tallies, used, skipped, warnings }: Preview): string {
  const noted = (word: string, notes: readonly Note[]): string[] =>
    notes.map(({ where, reason }) => `${word}: ${where}: ${reason}`);
  const lines = [
    `Format: ${formats.map((format) => FORMAT_LABELS[format]).join(', ')}`,
    ...Object.entries(used).flatMap(([option, value]) =>
      value ? `Read with --${option}${value === true ? '' : ` ${value}`}` : []
    ),
    ...tables.map(({ name, columns }) => {
      const pairs = columns.map(({ heading, target }, at) => `${heading || at + 1}=${target}`);
      return `Columns of ${name}: ${pairs.join(', ')}`;
    }),
    ...tallies.map(({ added, present, completed, singular, plural }) => {
      const gains = completed ? ` (${completed.toLocaleString('en')} with details to add)` : '';
      return `${counted(added, `new ${singular}`, `new ${plural}`)}, ${present.toLocaleString('en')} already there${gains}`;
    }),
    ...noted('Skipped', skipped),
    ...noted('Note', warnings)
  ];
  return printable(lines.join('\n'));
}

async function read(
  { schema }: Reader,
  paths: readonly string[],
  flags: ImportFlags
): Promise<Reading> {
  try {
    return await readFiles(schema, paths.flatMap(filesAt), { ...flags, columns: flags.column });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const message = printable(`Cannot import ${paths.join(', ')}. ${error.message}`);
    throw new Error(message, { cause: error });
  }
}

/** A dry run can show a table with its doubtful values left out, but not without its kind. */
function requireAnswers({ questions, tables, contents }: Reading, { dryRun }: ImportFlags): void {
  const [table] = contents.length === 1 ? tables : [];
  if (table?.missing.length) {
    const headings = table.columns.map(({ heading }) => heading).join(', ');
    const cause = `No column of ${table.name} (${headings}) is matched to ${table.missing.join(' or ')}.`;
    throw new Error(printable(`${cause} Match one with --column HEADING=FIELD.`));
  }
  const open = questions.filter(
    ({ assumed, option }) => !assumed && (!dryRun || option === 'kind')
  );
  if (open.length) throw new Error(`Nothing was imported.\n${open.map(asked).join('\n')}`);
  for (const question of questions) console.error(asked(question));
}

async function openAccount({ user, ...place }: ImportFlags): Promise<AccountAccess | undefined> {
  return user ? (await import('./import-account')).AccountAccess.open(place, user) : undefined;
}

export async function runImport(paths: readonly string[], flags: ImportFlags): Promise<void> {
  if (!flags.user && !flags.dryRun) {
    throw new Error('Name the account with --user, or look first with --dry-run.');
  }
  const account = await openAccount(flags);
  try {
    // The account comes first, since a table may be of one of its lists or fill its own fields.
    const library = (await account?.library()) ?? emptyLibrary(schema);
    const reading = await read(library, paths, flags);
    requireAnswers(reading, flags);
    const listing = flags.json ? JSON.stringify(jsonReport(library, reading), null, 2) : undefined;
    if (listing && !account) return console.log(listing);

    const plan = planImport(reading, library, bulkIds(Date.now()));
    const say = listing ? console.error : console.log;
    say(summary(previewOf(reading, plan)));
    if (!account || flags.dryRun) say('Nothing was saved: this is a dry run.');
    else {
      await account.save(plan.ops, (saved) => {
        if (process.stderr.isTTY) process.stderr.write(`Saved ${saved} of ${plan.ops.length}\r`);
      });
      say(plan.ops.length ? `Imported into the account ${flags.user}.` : 'There is nothing new.');
    }
    if (listing) console.log(listing);
  } finally {
    await account?.close();
  }
}
