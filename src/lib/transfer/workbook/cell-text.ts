// A workbook's cell as the text that the table reader takes from any other table.
import type { CellObject } from '@e965/xlsx';
import { DAYS_TO_1904 } from '../table/dates';

const DAY = 86_400;
/** The day after the last that a spreadsheet can show, which is 9999-12-31. */
const END_OF_DATES = 2_958_466;

const padded = (part: number): string => String(part).padStart(2, '0');

/** The letters of a number format that stand for parts of a date or a time, such as `[h]mmss`. */
function timeCodes({ z: format, w: shown = '' }: CellObject): string {
  // The first cell in one of East Asia's built-in date formats comes without its format.
  if (format === undefined) return shown.includes('/') ? 'd' : shown.includes(':') ? 'hs' : '';
  return String(format)
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|boolean|a\/p|am\/pm/g, '')
    .replace(/[^ymdhs[\]]/g, '');
}

function dateText(days: number, showsTime: boolean): string {
  // Excel counts a 29 February 1900, which never was.
  const seconds = Math.round((days < 60 ? days + 1 : days) * DAY);
  const moment = new Date(Date.UTC(1899, 11, 30, 0, 0, seconds));
  const [day = '', time = ''] = moment.toISOString().split(/[T.]/);
  return showsTime || seconds % DAY ? `${day} ${time.replace(/:00$/, '')}` : day;
}

function clockText(days: number, codes: string, shown: string): string {
  const seconds = Math.round(Math.abs(days) * DAY);
  const sign = days < 0 ? '-' : '';
  const short = `${sign}${Math.floor(seconds / 3_600)}:${padded(Math.floor(seconds / 60) % 60)}`;
  // A spreadsheet takes a song's 3:45 for hours and minutes, and shows it as it was typed.
  const hidesSeconds = !codes.includes('s') || shown === short.padStart(shown.length, '0');
  const isAsTyped = hidesSeconds && !codes.includes('[') && seconds < DAY && !(seconds % 60);
  return isAsTyped ? short : `${short}:${padded(seconds % 60)}`;
}

function plainText(value: number, { z: format }: CellObject, shown: string): string {
  // Spreadsheets show 15 digits. The rest is the noise in 0.1 + 0.2.
  if (!Number.isInteger(value)) return String(Number(value.toPrecision(15)));
  // A microchip or phone number has its leading zeros only in its format, or in what is shown.
  if (/^0[\d -]+$/.test(shown) && Number(shown.replace(/\D/g, '')) === value) return shown;
  const width = value > 0 ? /^0{2,40}$/.exec(String(format))?.[0].length : 0;
  return String(value).padStart(width ?? 0, '0');
}

function numberText(value: number, cell: CellObject, date1904: boolean): string {
  const shown = cell.w?.trim() ?? '';
  const codes = timeCodes(cell);
  if (!codes || Math.abs(value) >= END_OF_DATES) return plainText(value, cell, shown);
  const showsDate = /[yd]/.test(codes) || !/[hs]/.test(codes);
  // A cell that shows only a time may still hold its day.
  const hasDate = showsDate ? value < 0 || value >= 1 : value > 366;
  if (codes.includes('[') || !hasDate) return clockText(value, codes, shown);
  const showsTime = codes.includes('h') || /\d:\d/.test(shown);
  return dateText(value + (date1904 ? DAYS_TO_1904 : 0), showsTime);
}

export function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (cell?.t === 'e') return cell.w ?? '#VALUE!';
  if (typeof cell?.v !== 'number') return String(cell?.v ?? '');
  return Number.isFinite(cell.v) ? numberText(cell.v, cell, date1904) : '#VALUE!';
}
