// Each action is loaded when it runs, so that `--help` needs no native module.
import { Command, type Option } from 'commander';
import { limits } from '$lib/model/limits';
import type { DataLocation } from '$lib/server/files/open-store';
import {
  databaseUrlOption,
  dataOption,
  fileStoreOptions,
  originOption,
  wholeNumberUpTo,
  withOptions
} from './options';

const onDatabase = (
  name: string,
  description: string,
  url: Option = databaseUrlOption()
): Command => new Command(name).description(description).addOption(dataOption()).addOption(url);

const onData = (...args: Parameters<typeof onDatabase>): Command =>
  withOptions(onDatabase(...args), fileStoreOptions());

export const checkCommand = (): Command =>
  onData('check', 'report missing, damaged and unreferenced files, also while the server runs')
    .option('--repair', 'give up on missing and damaged files, so that devices send them again')
    .option(
      '--adopt',
      'take a place that is not this database’s, and forget every file that it lacks'
    )
    .action(async (flags) => (await import('./check')).check(flags));

export const backupCommand = (): Command =>
  onData('backup', 'copy the database and the files into one file, also while the server runs')
    .argument('<file>', 'the file to make')
    .action(async (file: string, place: DataLocation) =>
      (await import('./backup')).backUp(file, place)
    );

export const restoreCommand = (): Command =>
  onData(
    'restore',
    'replace the database with a backup, and put its files back',
    databaseUrlOption().hideHelp()
  )
    .argument('<file>', 'the backup')
    .option(
      '--keep-tokens',
      'keep its API tokens and recovery codes, even any that have ended since'
    )
    .action(async (file: string, flags) => (await import('./restore')).restore(file, flags));

export const copyCommand = (): Command =>
  onData(
    'copy-to-postgres',
    'copy a stopped server’s SQLite database into an empty PostgreSQL one',
    databaseUrlOption('the PostgreSQL database to copy into').makeOptionMandatory()
  ).action(async (place: DataLocation) =>
    (await import('./copy-to-postgres')).copyToPostgres(place)
  );

export function userCommand(): Command {
  const list = onDatabase('list', 'list the accounts')
    .option('--json', 'print them as JSON')
    .action(async (flags) => (await import('./users')).listUsers(flags));
  const reset = onDatabase('reset-password', 'give an account a new password, and end its logins')
    .argument('<name>', 'its username or email')
    .action(async (name, place) => (await import('./users')).resetPassword(name, place));
  const link = onDatabase('reset-link', 'make a link with which someone sets a new password, once')
    .argument('<name>', 'their username or email')
    .addOption(originOption())
    .option('--hours <n>', 'how long the link works', wholeNumberUpTo(168, 1), 24)
    .action(async (name, flags) => (await import('./users')).resetLink(name, flags));
  const invite = onDatabase('invite', 'make a link with which one person can sign up')
    .addOption(originOption())
    .option('--days <n>', 'how long the link works', wholeNumberUpTo(365, 1), 7)
    .action(async (flags) => (await import('./users')).invite(flags));
  return new Command('user')
    .description('list accounts, reset a password or invite someone')
    .addCommand(list)
    .addCommand(link)
    .addCommand(reset)
    .addCommand(invite);
}

export function tokenCommand(): Command {
  const onAccount = (name: string, description: string): Command =>
    onDatabase(name, description).requiredOption(
      '--user <name>',
      'the account’s username or email'
    );
  const create = onAccount('create', 'make a token for the API, and print it')
    .argument('<name>', 'what it is for')
    .option('--read-only', 'let it change nothing')
    .option('--space <name>', 'limit it to one space: its name, its id or "personal"')
    .option('--days <n>', 'let it end after this time', wholeNumberUpTo(limits.tokenDays, 1))
    .action(async (name, flags) => (await import('./tokens')).createToken(name, flags));
  const list = onAccount('list', 'list an account’s tokens')
    .option('--json', 'print them as JSON')
    .action(async (flags) => (await import('./tokens')).listTokens(flags));
  const revoke = onAccount('revoke', 'end a token')
    .argument('<token>', 'its name or id')
    .action(async (token, flags) => (await import('./tokens')).revokeToken(token, flags));
  return new Command('token')
    .description('make, list or revoke tokens for the API')
    .addCommand(create)
    .addCommand(list)
    .addCommand(revoke);
}
