import { Command, InvalidArgumentError, Option } from 'commander';
import type { ImportFlags } from './import';
import {
  databaseUrlOption,
  dataOption,
  fileLimitOptions,
  fileStoreOptions,
  wholeNumberUpTo,
  withOptions
} from './options';

function withColumn(text: string, columns: ImportFlags['column']): ImportFlags['column'] {
  const cut = text.lastIndexOf('=');
  if (cut < 1) throw new InvalidArgumentError('It must look like "Called=name" or "3=owner".');
  return { ...columns, [text.slice(0, cut).trim()]: text.slice(cut + 1).trim() };
}

export function importCommand(): Command {
  const command = new Command('import')
    .description('import a playlist, a library, a table, an export or a folder of music')
    .argument('<file-or-folder...>', 'what to import; the format is told from the content')
    .option('--user <name>', 'the account to import into, by username or email')
    .addOption(dataOption())
    .addOption(databaseUrlOption())
    .option('--dry-run', 'save nothing; needs no account or database')
    .option('--json', 'print what the files hold as JSON')
    .option('--encoding <name>', 'the text encoding, such as windows-1251 or shift_jis')
    .addOption(
      new Option('--dates <order>', 'how to read 01/02/2024').choices(['day-first', 'month-first'])
    )
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .option('--swap', 'tracks are labelled "Title - Artist"')
    .option('--no-swap', 'tracks are labelled "Artist - Title"')
    .option('--library-only', 'add the songs, and make no playlist')
    .option('--with-audio', 'keep audio files with their songs, so that they play')
    .option('--sheet <name>', 'read only this sheet of a workbook')
    .option('--kind <name>', 'what the rows of a table are: pet, song, list or list:NAME, ...')
    .option(
      '--header-row <n>',
      'the row with the column names, or 0 if there is none',
      wholeNumberUpTo(1_000)
    )
    .option(
      '--column <heading=field>',
      'match a column, by heading or number, to a field, to new or new:TYPE, or to nothing; may be repeated',
      withColumn
    )
    .option('--match <column>', 'update the records that have the same value in this column')
    .option('--clear-empty', 'with --match, let an empty cell empty its field')
    .action(async (paths: string[], flags: ImportFlags) => {
      // The parsers are large, and no other command needs them.
      const { runImport } = await import('./import');
      await runImport(paths, flags);
    });
  return withOptions(command, [...fileStoreOptions(), ...fileLimitOptions()]);
}
