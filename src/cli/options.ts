import { InvalidArgumentError, Option, type Command } from 'commander';
import { MEGABYTE } from '$lib/model/files/sizes';
import { limits } from '$lib/model/limits';

export const dataOption = (): Option =>
  new Option('--data <dir>', 'the folder that holds the database').env('DATA_DIR').default('data');

/** It has no parser, whose errors would print the password. */
export const databaseUrlOption = (about = 'use this PostgreSQL database, not the folder'): Option =>
  new Option('--database-url <url>', about).env('DATABASE_URL');

export function wholeNumberUpTo(most: number, least = 0): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export const fileStoreOptions = (): Option[] => [
  new Option('--files-dir <dir>', 'keep files in this folder, not in the data folder').env(
    'FILES_DIR'
  ),
  new Option('--s3-url <url>', 'keep files in this S3 bucket').env('S3_URL'),
  new Option('--s3-region <name>', 'the bucket’s region, if not us-east-1').env('S3_REGION')
];

/** In megabytes. */
export interface FileLimits {
  readonly largestFile: number;
  readonly fileStorage: number;
}

export const fileLimitOptions = (): Option[] => [
  new Option('--largest-file <MB>', 'the most that one file may take')
    .env('LARGEST_FILE')
    .argParser(wholeNumberUpTo(limits.fileBytes.most / MEGABYTE, 1))
    .default(limits.fileBytes.usual / MEGABYTE),
  new Option('--file-storage <MB>', 'the most that one account’s files may take')
    .env('FILE_STORAGE')
    .argParser(wholeNumberUpTo(100_000_000))
    .default(limits.accountFileBytes / MEGABYTE)
];

export const withOptions = (command: Command, options: readonly Option[]): Command =>
  options.reduce((result, option) => result.addOption(option), command);

function siteAddress(text: string): string {
  if (/^https?:\/\/[^/]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('It must be an address like https://satchel.example.com.');
}

export const originOption = (): Option =>
  new Option('--origin <url>', 'the address that people open, if a proxy stands in between')
    .env('ORIGIN')
    .argParser(siteAddress);
