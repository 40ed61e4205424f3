// SheetJS believes the sizes that a file states. So it is handed a new, uncompressed zip of only
// the parts that hold cells, once those are known to stay within the limits.
import { strFromU8, strToU8, zipSync } from 'fflate';
import { refuseEntities } from '../formats/xml';
import type { Unzipped } from '../formats/zip';
import { requireFewCells, Unreadable } from '../unreadable';
import { openDocumentCells, sheetArea } from './declared-sizes';
import type { Workbook } from './sheets';

interface Packaging {
  /** The names of the parts that are kept. */
  readonly parts: RegExp;
  /** A part without what SheetJS would misread. */
  tidied(xml: string): string;
  cellsIn(xml: string): number;
}

const XLSX: Packaging = {
  // Without a sheet's own relations, its charts, pictures and comments are never opened.
  parts: /^(\[Content_Types\]\.xml|xl\/_rels\/[^/]*|xl\/(?!drawings\/|charts\/|pivot).*\.xml)$/,
  tidied(xml) {
    const prefix = /<(\w+):(worksheet|sst|styleSheet)\b/.exec(xml.slice(0, 1_000))?.[1];
    // SheetJS finds merges only behind a prefix of one letter.
    const plain = prefix ? xml.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1') : xml;
    if (/<sheetData\s*>/.test(plain) && !plain.includes('</sheetData')) return '';
    // It would make a cell for each one that a link covers, which may be a whole sheet.
    return plain.replace(/<(\w+:)?hyperlink\s[^<>]*>/g, '');
  },
  cellsIn: sheetArea
};

const ODS: Packaging = {
  parts: /^(content|styles|META-INF\/manifest)\.xml$/,
  tidied: (xml) =>
    xml
      // SheetJS takes a cell without a closing tag for empty, whatever value it has.
      .replace(/<((?:\w+:)?table-cell)\s[^<>]*>/g, (tag, name: string) =>
        tag.endsWith('/>') && /value-type="(?!string)/.test(tag)
          ? `${tag.slice(0, -2)}></${name}>`
          : tag
      )
      // A run of spaces is stored as a count, which can be any number.
      .replace(/<text:s text:c="\d{3,}"\/>/g, '<text:s/>')
      // It prints a complaint about each format that has a condition.
      .replace(/<style:map\s[^<>]*>/g, ''),
  cellsIn: openDocumentCells
};

function formatOf(files: Unzipped): 'xlsx' | 'ods' | undefined {
  if (files.has('xl/workbook.xml')) return 'xlsx';
  const type = files.get('mimetype');
  const isOds = type instanceof Uint8Array && strFromU8(type).includes('opendocument.spreadsheet');
  return isOds ? 'ods' : undefined;
}

/** The workbook that these files make up, if they are one. */
export function repacked(files: Unzipped): Workbook | undefined {
  const format = formatOf(files);
  if (!format) return undefined;
  const { parts, tidied, cellsIn } = format === 'xlsx' ? XLSX : ODS;
  // SheetJS insists on a part that OpenDocument makes optional.
  const kept: Record<string, Uint8Array> = { 'styles.xml': strToU8('<styles/>') };
  let cells = 0;
  for (const [name, content] of files) {
    if (!parts.test(name)) continue;
    if (content instanceof Unreadable) throw content;
    const original = strFromU8(content);
    refuseEntities(original);
    const xml = tidied(original);
    requireFewCells((cells += cellsIn(xml)));
    kept[name] = xml === original ? content : strToU8(xml);
  }
  return { format, bytes: zipSync(kept, { level: 0 }) };
}
