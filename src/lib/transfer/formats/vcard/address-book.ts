// An address book as a table of owners.
import type { Source } from '../../findings';
import type { Grid } from '../../table/grid';
import { joinList } from '../../table/spreadsheet-text';
import { cleanLine } from '../../text/clean';
import { quoted, Unreadable } from '../../unreadable';
import { warnLeftOut } from '../left-out';
import { rowsOf, type Cells } from '../record-rows';
import { cardsOf, type Card, type Property } from './cards';
import { Contact } from './contact';

/** Columns that take their properties' text as it is. */
const TEXTS = {
  'Job title': ['TITLE', 'ROLE'],
  Nickname: ['NICKNAME'],
  Notes: ['NOTE']
};

/** Columns whose values mean little without their labels. */
const LABELLED = {
  'Related people': ['RELATED', 'X-ABRELATEDNAMES'],
  Messaging: ['IMPP', 'X-AIM', 'X-ICQ', 'X-JABBER', 'X-MS-IMADDRESS', 'X-SKYPE'],
  'Social profiles': ['SOCIALPROFILE', 'X-SOCIALPROFILE']
};

/** What people know the other properties as. */
const KNOWN_AS: Readonly<Record<string, string>> = {
  PHOTO: 'photos',
  LOGO: 'logos',
  SOUND: 'sounds',
  KEY: 'public keys',
  AGENT: 'assistants',
  GEO: 'map positions',
  TZ: 'time zones',
  LABEL: 'mailing labels',
  UID: 'ids',
  REV: 'dates of last change'
};

/** These describe the file or how to show a card, and not the contact. */
const ABOUT_THE_FILE = /^(PRODID|PROFILE|X-ABSHOWAS|X-MS-OL-.*)$/;

const distinct = (values: readonly string[]): string[] => [...new Set(values)].filter(Boolean);

function cellsOf(contact: Contact, leftOut: Set<string>): Cells {
  const cells = new Map<string, string>();
  const put = (heading: string, values: readonly string[]): void => {
    if (values.some(Boolean)) cells.set(heading, distinct(values).join('\n'));
  };
  const text = (property: Property): string => contact.text(property);
  const labelled = (property: Property, value: string): string => {
    const [line, label] = [value.replace(/\n+/g, ', '), contact.label(property)];
    return line && label ? `${line} (${label})` : line;
  };
  const putSeveral = (name: string, one: string, others: string, read = text): void => {
    const [first, ...rest] = contact.take(name).filter(read);
    if (!first) return;
    put(one, [read(first)]);
    if (contact.label(first)) leftOut.add(`the label of the main ${one.toLowerCase()}`);
    const further = rest.filter((property) => read(property) !== read(first));
    const lines = further.map((property) => labelled(property, read(property)));
    put(others, lines);
  };

  putSeveral('TEL', 'Phone', 'Other phones', (one) => contact.plain(one));
  putSeveral('EMAIL', 'Email', 'Other emails', (one) => contact.plain(one));
  putSeveral('ADR', 'Address', 'Other addresses', (one) => contact.address(one));
  // Outlook may have the address only as it is printed.
  if (!cells.has('Address')) putSeveral('LABEL', 'Address', 'Other addresses');
  putSeveral('URL', 'Web address', 'Other web addresses');

  const organisations = contact.take('ORG').map((one) => distinct(contact.parts(one)).join(', '));
  put('Organisation', organisations);
  for (const [heading, names] of Object.entries(TEXTS))
    put(heading, contact.take(...names).map(text));
  for (const [heading, names] of Object.entries(LABELLED)) {
    const lines = contact.take(...names).map((one) => labelled(one, text(one)));
    put(heading, lines);
  }
  const groups = contact.take('CATEGORIES').flatMap((one) => contact.parts(one, ','));
  put('Groups', [joinList(distinct(groups))]);

  const otherDates = contact.take('X-ABDATE').map((one) => labelled(one, contact.day(one).text));
  for (const [heading, properties] of [
    ['Birthday', contact.take('BDAY')],
    ['Anniversary', contact.take('ANNIVERSARY', 'X-ANNIVERSARY', 'X-MS-ANNIVERSARY')]
  ] as const) {
    const [first, ...rest] = properties.map((one) => contact.day(one));
    // A date field needs a year, so these have a column of text.
    if (first) put(first.lacksYear ? `${heading} without year` : heading, [first.text]);
    for (const { text } of rest) otherDates.push(`${text} (${heading.toLowerCase()})`);
  }
  put('Other dates', otherDates);

  const shown = contact.take('FN').map(text);
  const full = contact.take('N').map((one) => contact.name(one));
  // As a phone does, a card without a name goes by what else it has.
  const standIns = ['Organisation', 'Nickname', 'Email', 'Phone'].map(
    (one) => cells.get(one) ?? ''
  );
  const [name = ''] = distinct([...shown, ...full, ...standIns]);
  put('Name', [cleanLine(name)]);
  const said = name.toLowerCase();
  const addsTo = (other: string): boolean =>
    other.split(/[\s,]+/).some((word) => !said.includes(word.toLowerCase()));
  put('Also known as', [...shown, ...full].filter(addsTo));

  for (const other of contact.unread) {
    if (!ABOUT_THE_FILE.test(other)) leftOut.add(KNOWN_AS[other] ?? other);
  }
  return cells;
}

const isGroup = ({ properties }: Card): boolean =>
  properties.some(
    ({ name, value }) => /^(X-ADDRESSBOOKSERVER-)?KIND$/.test(name) && /^group/i.test(value)
  );

export function addressBookGrid(source: Source, text: string): Grid {
  const cards = cardsOf(text);
  if (cards.every(({ damage }) => damage)) {
    throw new Unreadable(
      'It is a vCard file that is damaged or cut short: no card in it is whole.'
    );
  }
  const leftOut = new Set<string>();
  const read = (card: Card, where: string): Cells | undefined => {
    if (card.damage) return source.skip(where, card.damage);
    if (isGroup(card)) return source.skip(where, 'It is a group of contacts, not a contact.');
    for (const line of card.strays) {
      source.warn(where, `The line ${quoted(line)} cannot be read, and is left out.`);
    }
    const cells = cellsOf(new Contact(card), leftOut);
    return cells.size ? cells : source.skip(where, 'It has no name and no details.');
  };
  // A skipped card leaves an empty row, so that the later ones keep their numbers.
  const records = cards.map(
    (card, index) => read(card, `card ${index + 1}`) ?? new Map<string, string>()
  );
  warnLeftOut(source, 'contacts', leftOut);
  const rows = rowsOf(records, ['Name', 'Phone', 'Email', 'Address', 'Notes']);
  return { format: 'vcard', kind: 'owner', recordWord: 'card', rows };
}
