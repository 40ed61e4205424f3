import { schema } from '$lib/collections';
import type { Reader } from '$lib/model/reader';
import type { DataLocation } from '$lib/server/files/open-store';
import { bulkIds } from '$lib/transfer/ids';
import { changesReport, emptyLibrary, jsonReport } from '$lib/transfer/json-report';
import { isBlocking, type ImportOptions } from '$lib/transfer/options';
import { planImport } from '$lib/transfer/plan/plan';
import { previewOf } from '$lib/transfer/preview';
import { readFiles, type Reading } from '$lib/transfer/read';
import { Unreadable } from '$lib/transfer/unreadable';
import type { AccountAccess } from './import-account';
import { filesAt } from './import-files';
import { save } from './import-saving';
import { asked, printable, showProgress, summary } from './import-summary';

export interface ImportFlags extends DataLocation, Omit<ImportOptions, 'columns' | 'tables'> {
  readonly user?: string;
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly column?: ImportOptions['columns'];
}

async function read(
  library: Reader,
  paths: readonly string[],
  flags: ImportFlags
): Promise<Reading> {
  try {
    return await readFiles(
      library,
      paths.flatMap(filesAt),
      { ...flags, columns: flags.column },
      (done, all) => showProgress(`Read ${done} of ${all} files`)
    );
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
    (question) => isBlocking(question) && (!dryRun || question.option === 'kind')
  );
  if (open.length) throw new Error(`Nothing was imported.\n${open.map(asked).join('\n')}`);
  for (const question of questions) console.error(asked(question));
}

async function openAccount({ user, ...place }: ImportFlags): Promise<AccountAccess | undefined> {
  return user ? (await import('./import-account')).AccountAccess.open(place, user) : undefined;
}

/** Without --with-audio, songs do not fail for want of a place for their covers. */
async function fileOptions(
  account: AccountAccess | undefined,
  { withAudio }: ImportFlags
): Promise<ImportOptions> {
  return {
    mostBytes: account?.largestFile,
    withoutCovers: !withAudio && !!account && !(await account.hasFileStore())
  };
}

export async function runImport(paths: readonly string[], flags: ImportFlags): Promise<void> {
  if (!flags.user && !flags.dryRun) {
    throw new Error('Name the account with --user, or look first with --dry-run.');
  }
  if (flags.clearEmpty && !flags.match) throw new Error('--clear-empty needs --match COLUMN.');
  const account = await openAccount(flags);
  try {
    // The account comes first, since a table may be of one of its lists or fill its own fields.
    const library = (await account?.library()) ?? emptyLibrary(schema);
    const reading = await read(library, paths, {
      ...flags,
      ...(await fileOptions(account, flags))
    });
    requireAnswers(reading, flags);
    const listing = flags.json ? jsonReport(library, reading) : undefined;
    const print = (more = {}): void =>
      console.log(JSON.stringify({ ...listing, ...more }, null, 2));
    if (listing && !account) return print();

    const plan = planImport(reading, library, bulkIds(Date.now()));
    const say = listing ? console.error : console.log;
    say(summary(previewOf(reading, plan), flags.withAudio));
    if (!account || flags.dryRun) say('Nothing was saved: this is a dry run.');
    else {
      await save(account, plan);
      const isNew = plan.ops.length || plan.files.size;
      say(isNew ? `Imported into the account ${flags.user}.` : 'There is nothing new.');
    }
    // What is skipped in an update depends on the account's records.
    const { skipped, warnings } = plan;
    if (listing)
      print(flags.match ? { changes: changesReport(reading, plan), skipped, warnings } : {});
  } finally {
    await account?.close();
  }
}
