// The round trip through upper case folds ß and ς. The dotless ı is left out of it, since it
// would come back as i.
const foldCase = (text: string): string =>
  text.toLowerCase().replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase());

const PLAIN = /^[ -~]*$/;

/** Equal for two spellings of one name: "Adele", " adele " and "ADELE". Accents count. */
export function nameKey(name: string): string {
  const spaced = name.trim().replace(/\s+/g, ' ');
  return PLAIN.test(spaced)
    ? spaced.toLowerCase()
    : foldCase(spaced.normalize('NFC')).normalize('NFC');
}

/** Letters that Unicode does not split into a base letter and an accent. */
const BASE_LETTERS: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '’': "'"
};

/** Blind to case and accents, for searching and for slugs. Marks that carry meaning stay (が). */
export function searchKey(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return foldCase(text.normalize('NFKD'))
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[æðđħıłøœþς’]/g, (letter) => BASE_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** "1 pet", "1,200 pets". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

/** "Books" as "books", for the middle of a sentence. A name with other capitals is left alone. */
export const inSentence = (name: string): string =>
  /^\p{Lu}\p{Ll}\P{Lu}*$/u.test(name) ? name.charAt(0).toLowerCase() + name.slice(1) : name;

export function capitalised(text: string): string {
  if (/^.\p{Lu}/u.test(text)) return text;
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function byteLength(text: string): number {
  return PLAIN.test(text) ? text.length : new TextEncoder().encode(text).length;
}

/** Compared by code unit, it orders names as people expect: "Émile" beside "Emma", 2 before 10. */
export function sortKey(text: string): string {
  return searchKey(text).replace(/\d+/g, (digits) => digits.padStart(8, '0'));
}
