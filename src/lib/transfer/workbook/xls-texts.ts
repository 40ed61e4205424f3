export const CONTINUATION = 0x3c;

const [WIDE, PHONETIC, STYLED] = [1, 4, 8];

/**
 * Steps through the table of texts whose record is at `start`, and throws if one runs past its end.
 * SheetJS would read on from there until it is out of memory.
 */
export function requireWholeTexts(view: DataView, start: number): void {
  const word = (at: number): number => view.getUint16(at, true);
  let [at, end] = [start + 4, start + 4 + word(start + 2)];
  const goesOn = (): boolean => word(end) === CONTINUATION;
  /** The next few bytes as a number. They may lie in the records that continue the table. */
  const take = (length: number): number => {
    let value = 0;
    for (let place = 0; place < length; place++) {
      while (at === end && goesOn()) [at, end] = [end + 4, end + 4 + word(end + 2)];
      if (at === end) throw new Error('Its texts are cut short');
      value += view.getUint8(at++) * 256 ** place;
    }
    return value;
  };

  take(4);
  for (let texts = take(4); texts && (at < end || goesOn()); texts--) {
    const [length, flags] = [take(2), take(1)];
    const trailing = (flags & STYLED ? 4 * take(2) : 0) + (flags & PHONETIC ? take(4) : 0);
    for (let left = length, width = flags & WIDE; left; left--) {
      // A text that goes on in the next record says again how wide its characters are.
      if (at === end) width = take(1) & WIDE;
      take(1 + width);
    }
    take(trailing);
  }
}
