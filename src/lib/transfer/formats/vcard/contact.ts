// What the properties of one card say, as text.
import { cleanLine, cleanText } from '../../text/clean';
import type { Card, Property } from './cards';

/** Types that say nothing to a person. */
const TECHNICAL = /^(pref|voice|internet|x400|text|postal|parcel|dom|intl|other|)$/;
const DATE = /^(\d{4}|--)-?(\d\d)-?(\d\d)(?:T.*)?$/;
/** Apple's stand-in for a year that is not known. */
const NO_YEAR = '1604';

const dayAndMonth = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC'
});

const isFilled = ({ value, parameters }: Property): boolean =>
  /[^\s;]/.test(value) || parameters.has('LABEL');

const rankOf = ({ types, parameters }: Property): number =>
  Number(parameters.get('PREF')) || (types.includes('pref') ? 1 : 101);

/** Remembers which properties were asked for, so that the rest can be named as left out. */
export class Contact {
  readonly #unread = new Map<string, Property[]>();
  readonly #labels = new Map<string, string>();
  readonly #isOld: boolean;

  constructor({ properties, isOld }: Card) {
    this.#isOld = isOld;
    for (const property of properties.filter(isFilled)) {
      const { name, group } = property;
      if (name === 'X-ABLABEL') this.#labels.set(group, this.text(property));
      else if (this.#unread.has(name)) this.#unread.get(name)?.push(property);
      else this.#unread.set(name, [property]);
    }
  }

  get unread(): string[] {
    return [...this.#unread.keys()];
  }

  /** The properties of these names that hold something, the preferred one first. */
  take(...names: string[]): Property[] {
    const taken = names.flatMap((name) => this.#unread.get(name) ?? []);
    for (const name of names) this.#unread.delete(name);
    return taken.sort((a, b) => rankOf(a) - rankOf(b));
  }

  #unescaped(value: string): string {
    const escapes = this.#isOld ? /\\(;)/g : /\\([\\;,:"nN])/g;
    return cleanText(value.replace(escapes, (_, one: string) => (/n/i.test(one) ? '\n' : one)));
  }

  text({ value }: Property): string {
    return this.#unescaped(value);
  }

  /** The parts of a name, an address or a list. Empty ones keep their place. */
  parts({ value }: Property, separator = ';'): string[] {
    const parts = [''];
    for (const token of value.match(this.#isOld ? /\\;|./gs : /\\.|./gs) ?? []) {
      if (token === separator) parts.push('');
      else parts[parts.length - 1] += token;
    }
    return parts.map((part) => this.#unescaped(part));
  }

  /** Such as "work" or "home fax". Empty if it has none. */
  label({ group, types }: Property): string {
    const own = group && this.#labels.get(group)?.replace(/^_\$!<(.*)>!\$_$/, '$1');
    const words = types
      .filter((type) => !TECHNICAL.test(type))
      .map((type) => (type === 'cell' ? 'mobile' : type.replace(/^x-/, '')));
    return cleanLine(own || words.join(' '));
  }

  /** N's family, given and middle names, prefix and suffix, in the order that they are said. */
  name(property: Property): string {
    const [family = '', given = '', middle, prefix, suffix] = this.parts(property);
    const isEastAsian = /^[\p{sc=Han}\p{sc=Hang}\p{sc=Hira}\p{sc=Kana}]+$/u.test(family + given);
    const words = isEastAsian ? [family + given, middle] : [given, middle, family];
    return [prefix, ...words, suffix]
      .filter(Boolean)
      .join(' ')
      .replace(/,(?=\S)/g, ' ');
  }

  address(property: Property): string {
    const [box, flat, street, town, region, postcode, ...country] = this.parts(property);
    const place = [town, region, postcode].filter(Boolean).join(' ');
    const lines = [street, flat, box, place, ...country].filter(Boolean).join('\n');
    return lines || (property.parameters.get('LABEL') ?? '').replace(/\\n|\^n/gi, '\n');
  }

  /** A phone number or an email address, which version 4 may write as a URI. */
  plain(property: Property): string {
    return this.text(property)
      .replace(/^(tel|mailto):/i, '')
      .replace(/;ext=/i, ' ext. ');
  }

  /** As 2024-03-31, or as 31 March if it has no year. Anything else stays as it is written. */
  day(property: Property): { text: string; lacksYear?: boolean } {
    const text = this.text(property);
    const [, year, month, day] = DATE.exec(text) ?? [];
    if (!year) return { text };
    const omitted = ['--', '0000', NO_YEAR, property.parameters.get('X-APPLE-OMIT-YEAR')];
    if (!omitted.includes(year)) return { text: `${year}-${month}-${day}` };
    const date = new Date(Date.UTC(2000, Number(month) - 1, Number(day)));
    const exists = date.getUTCMonth() === Number(month) - 1;
    return { text: exists ? dayAndMonth.format(date) : text, lacksYear: true };
  }
}
