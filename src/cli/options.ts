import { InvalidArgumentError, Option } from 'commander';

export const dataOption = (): Option =>
  new Option('--data <dir>', 'the folder that holds the database').env('DATA_DIR').default('data');

export function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${most}.`);
  };
}

export function siteAddress(text: string): string {
  if (/^https?:\/\/[^/]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('It must be an address like https://satchel.example.com.');
}
