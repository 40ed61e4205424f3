/** The encodings on offer. Among the legacy ones, an earlier one wins a tie. */
export const ENCODINGS: Readonly<Record<string, string>> = {
  'utf-8': 'Unicode (UTF-8)',
  'utf-16le': 'Unicode (UTF-16 LE)',
  'utf-16be': 'Unicode (UTF-16 BE)',
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1257': 'Baltic (Windows-1257)',
  macintosh: 'Western European (Mac)',
  ibm850: 'Western European (DOS)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'euc-kr': 'Korean (EUC-KR)',
  shift_jis: 'Japanese (Shift JIS)',
  gb18030: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-jp': 'Japanese (EUC-JP)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  ibm866: 'Cyrillic (DOS)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-874': 'Thai (Windows-874)'
};

/** The upper half of what Excel saves as "CSV (MS-DOS)", which `TextDecoder` does not know. */
const IBM850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

/** The standard name for any label of an encoding, if this platform can decode it. */
export function encodingNamed(label: string): string | undefined {
  if (/^(ibm|cp)-?850$/i.test(label)) return 'ibm850';
  const windows: Record<string, string> = { cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr' };
  try {
    return new TextDecoder(windows[label.toLowerCase()] ?? label).encoding;
  } catch {
    return undefined;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'ibm850') {
    return Array.from(bytes, (byte) => IBM850[byte - 128] ?? String.fromCharCode(byte)).join('');
  }
  const decoder = new TextDecoder(encoding);
  // In one call, Node 20 reads Windows-1252 as Latin-1, which loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
