/** HTTP's dates are all in GMT, and the oldest of their three forms does not say so. */
const timeOf = (date: string): number => Date.parse(date.endsWith('GMT') ? date : `${date} GMT`);

/** The seconds that an answer asks to be left alone for, if it does. */
export function retryAfter(headers: Headers): number | undefined {
  const asked = headers.get('retry-after') ?? '';
  const sent = headers.get('date');
  // A date is by the sender's clock, and the device's may be years off.
  const now = (sent && timeOf(sent)) || Date.now();
  const seconds = Number.isNaN(Number(asked)) ? (timeOf(asked) - now) / 1_000 : Number(asked);
  return seconds > 0 ? seconds : undefined;
}
