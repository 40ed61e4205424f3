export const MEGABYTE = 1_000_000;

const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

/** "512 bytes", "1.4 MB", "100 MB". */
export function sizeInWords(bytes: number): string {
  let [amount, unit] = [bytes, 0];
  while (amount >= 999.5 && unit < UNITS.length - 1) [amount, unit] = [amount / 1_000, unit + 1];
  const digits = amount.toLocaleString('en', { maximumFractionDigits: amount < 10 ? 1 : 0 });
  return `${digits} ${bytes === 1 ? 'byte' : UNITS[unit]}`;
}

/** Why a file is refused, if it is too large. */
export const sizeProblem = (size: number, largest: number): string | undefined =>
  size > largest ? `It is larger than ${sizeInWords(largest)}, the most for one file.` : undefined;
