import { InvalidArgumentError, Option } from 'commander';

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

function siteAddress(text: string): string {
  if (/^https?:\/\/[^/]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('It must be an address like https://satchel.example.com.');
}

export const originOption = (): Option =>
  new Option('--origin <url>', 'the address that people open, if a proxy stands in between')
    .env('ORIGIN')
    .argParser(siteAddress);
