// Exportify's versions join artists with ", " (the later ones escape a name's own commas), with
// ";" or with a bare comma. Some have a column of artist URIs, which says how many there are.
import type { Source } from '../findings';
import type { Row } from '../table/grid';
import { headingKey } from '../table/targets';
import { quoted } from '../unreadable';
import { commaNameJoiner, SUFFIX } from './comma-names';

const SEMICOLON = /;/;
const SPACED_COMMA = /(?<!\\), /;
/** Not the comma in "20,000 Leagues", nor that in "Tyler, The Creator". */
const BARE_COMMA = /(?<![\\\d]),(?! )|(?<=\d),(?! |\d{3}\b)/;
/** What follows the comma in "Davis, Jr." and "Earth, Wind & Fire". */
const CONTINUES = [SUFFIX, / (&|and) /, /^the /i];

/** Puts names back together that were cut at their own commas, until `count` are left. */
function rejoined(parts: readonly string[], count: number, whole: ReadonlySet<string>): string[] {
  const names = [...parts];
  for (let at = 0; at < names.length; at++) {
    const most = Math.min(names.length - count + 1, names.length - at, 5);
    for (let length = most; length > 1; length--) {
      const name = names.slice(at, at + length).join(', ');
      if (!whole.has(name)) continue;
      names.splice(at, length, name);
      break;
    }
  }
  return names;
}

/** The same by the look of the parts, for names that no other row gives whole. */
function guessed(parts: readonly string[], count: number): string[] {
  const names = [...parts];
  for (const pattern of CONTINUES) {
    for (let at = names.length - 1; at > 0 && names.length > count; at--) {
      if (pattern.test(names[at] ?? '')) names.splice(at - 1, 2, `${names[at - 1]}, ${names[at]}`);
    }
  }
  return names;
}

/** Under "Artists", any table may have `A;B`, or a list as Python prints one: `['A', "B's"]`. */
export function listedArtists(names: string): string[] {
  const inList = /^\[['"].*['"]\]$/.test(names) && names.match(/'[^']*'|"[^"]*"/g);
  const parts = inList ? inList.map((one) => one.slice(1, -1)) : names.split(SEMICOLON);
  return parts.map((name) => name.trim()).filter(Boolean);
}

/** Splits the artists of a row, given the column that holds them. */
export function artistSplitter(
  source: Source,
  { headings, rows }: { headings: readonly string[]; rows: readonly Row[] },
  column: number
): (names: string, row: Row) => string[] {
  const keys = headings.map(headingKey);
  const uris = keys.findIndex((key) => /^(artist|kunstler)(uri|id)$/.test(key));
  const countIn = ({ cells }: Row): number | undefined => cells[uris]?.match(/[^,;\s]+/g)?.length;
  const cellIn = ({ cells }: Row): string => cells[column]?.trim() ?? '';
  const holds = (text: string): boolean => rows.some((row) => cellIn(row).includes(text));
  const escapes = holds('\\,');
  const spaced = escapes || keys.includes('trackduration');
  const usual = spaced ? SPACED_COMMA : holds(';') ? SEMICOLON : BARE_COMMA;
  const whole = new Set(rows.filter((row) => countIn(row) === 1).map(cellIn));

  const joined = commaNameJoiner(rows.map((row) => cellIn(row).split(SPACED_COMMA)));
  const reported = new Set<string>();

  /** With no count to go by, each guess is reported where it is first made. */
  const uncounted = (parts: readonly string[], row: Row): string[] => {
    const names = joined(parts);
    for (const name of names.filter((one) => !parts.includes(one) && !reported.has(one))) {
      reported.add(name);
      source.warn(
        `row ${row.number}`,
        `${quoted(name)} is read as one artist. The file does not say whether it is several.`
      );
    }
    return names;
  };

  const partsOf = (names: string, row: Row): string[] => {
    const count = countIn(row);
    if (count === 1) return [names];
    const splits = [usual, SPACED_COMMA, BARE_COMMA, SEMICOLON, /,(?! )/].map((mark) =>
      names.split(mark)
    );
    const parts = splits.find(({ length }) => length === count) ?? names.split(usual);
    if (usual !== SPACED_COMMA) return parts;
    if (!count) return escapes ? parts : uncounted(parts, row);
    if (parts.length <= count) return parts;
    const known = rejoined(parts, count, whole);
    if (known.length === count) return known;
    const likely = guessed(known, count);
    source.warn(
      `row ${row.number}`,
      `A comma in ${quoted(names)} is part of a name. The artist is read as ${quoted(likely[0] ?? '')}.`
    );
    return likely;
  };
  return (names, row) =>
    partsOf(names, row)
      .map((name) => name.replaceAll('\\,', ',').trim())
      .filter(Boolean);
}
