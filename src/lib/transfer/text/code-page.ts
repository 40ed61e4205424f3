import { analyse } from 'chardet';
import { wellFormed } from './clean';
import { decodeAs, encodingNamed, ENCODINGS } from './encodings';

/** What real names seldom hold and a wrong code page often yields, with a weight for each. */
const ODDITIES: readonly [RegExp, number][] = [
  [/[\ufffd\x80-\x9f\p{Co}]/gu, 10],
  [/[a-z][\u0370-\u06ff\u0e00-\u0e7f]|[\u0370-\u06ff\u0e00-\u0e7f][a-z]/gi, 8],
  [/[a-z][\u3040-\ud7af]|[\u3040-\ud7af][a-z]/g, 3],
  // A symbol against a letter, other than the punctuation that belongs there.
  [/(?![\0-\x7f\s’‘“”„«»–—…´°®™¡¿·\u3000-\u30ff\uff01-\uff5e])[^\p{L}\p{M}](?=\p{L})/gu, 3],
  [/(?<=\p{L})(?![\0-\x7f\s’‘“”«»–—…´°®™·\u3000-\u30ff\uff01-\uff5e])[^\p{L}\p{M}]/gu, 3],
  [/(?<=\p{L})[“”„](?=\p{L})/gu, 2],
  [/(?<=\p{L})[–—…](?=\p{L})|[ƒˆµ]|(?<!\b[nN]\.?|\d)[ªº]/gu, 1],
  [
    /[\u00a1-\u00bf\u02c6-\u02dd\u2018-\u25ff]{2,}|[\u02d8-\u02dd\u2044\u2200-\u25ff\ufb01\ufb02]/g,
    3
  ],
  // The Spanish Nº, read as East European.
  [/(?<!\p{L})[nN]\.?[şŗ](?!\p{L})/gu, 1],
  [/(?![a-z][A-Z])\p{Ll}\p{Lu}/gu, 2],
  [/[\u00c0-\u024f]{3,}/g, 2],
  [/[\uff61-\uff9f]/g, 1],
  [/\p{sc=Han}\p{sc=Hangul}|\p{sc=Hangul}\p{sc=Han}/gu, 2]
];

/** Chinese also reads as valid Korean, but then as syllables that are seldom among these. */
const COMMON_HANGUL =
  /[이다는의에을고하가지로한기서은를사도리자어아대나시인수일그정해들있적라게부상보전제주만여소내장마우니구요스유동미오날너랑봄밤별김박민영진]/g;

function oddnessOf(encoding: string, text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // Korean has spaces between its words, and Chinese has none.
  const unlikeKorean =
    count(COMMON_HANGUL) * 5 < count(/\p{sc=Hangul}/gu) && !count(/\p{sc=Hangul} \p{sc=Hangul}/gu);
  const rare = unlikeKorean || /^(macintosh|ibm)/.test(encoding);
  return ODDITIES.reduce((sum, [pattern, weight]) => sum + weight * count(pattern), Number(rare));
}

const SAMPLE_BYTES = 8_000;
const DIVIDERS = new Set(Array.from('\n\r\t,;"<>/', (character) => character.charCodeAt(0)));

/** The cells and lines that are not plain ASCII. The rest says nothing about the code page. */
function tellingParts(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  let telling = false;
  for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const byte = bytes[at] ?? 10;
    telling ||= byte > 127;
    if (!DIVIDERS.has(byte)) continue;
    if (telling) sample.push(...bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES)), 10);
    [start, telling] = [at + 1, false];
  }
  return Uint8Array.from(sample);
}

export interface Guess {
  readonly encoding: string;
  /** Some of the file as this encoding reads it. */
  readonly example: string;
}

/** The plausible legacy encodings that read the bytes differently, the likeliest first. */
export function likelyCodePages(bytes: Uint8Array): Guess[] {
  const sample = tellingParts(bytes);
  const confidence = new Map<string | undefined, number>();
  for (const match of analyse(sample).reverse()) {
    confidence.set(encodingNamed(match.name), match.confidence);
  }
  // Letter statistics need some text to go on; below that they only add noise.
  const trusted = (encoding: string): number => {
    const value = confidence.get(encoding) ?? 0;
    const western = confidence.get('windows-1252') ?? 0;
    return sample.length > 60 && value >= 30 && value > western * 1.3 ? value : 0;
  };

  const readings = Object.keys(ENCODINGS)
    .filter((encoding) => !encoding.startsWith('utf') && encodingNamed(encoding))
    .map((encoding) => {
      const text = decodeAs(sample, encoding);
      return { encoding, text, oddness: oddnessOf(encoding, text) };
    })
    .sort((a, b) => a.oddness - b.oddness || trusted(b.encoding) - trusted(a.encoding));

  return readings
    .filter(({ text }, index) => readings.findIndex((other) => other.text === text) === index)
    .filter(({ oddness }, index) => index < 2 || oddness <= (readings[0]?.oddness ?? 0) + 1)
    .map(({ encoding, text }) => {
      const from = Math.max(0, text.search(/[^\0-\x7f]/) - 15);
      const example = text
        .slice(from, from + 40)
        .trim()
        .replaceAll('\n', ', ');
      return { encoding, example: wellFormed(example) };
    });
}
