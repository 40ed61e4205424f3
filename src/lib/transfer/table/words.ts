// What people write in a cell for yes, for no and for nothing.

export const isYes = (text: string): boolean =>
  /^(y|yes|true|1|x|✓|✔|ja|oui|s[iíì]|wahr)$/i.test(text);

export const isNo = (text: string): boolean => /^(n|no|false|0|nein|non|nee|falsch)$/i.test(text);

/** What a program writes for an empty value. */
export const isNull = (text: string): boolean =>
  /^(NA|NULL|null|NaN|nan|NaT|\\N|0\/0\/00|0000-00-00( 00:00:00)?)$/.test(text);

/** That, or what a person writes. */
export const isPlaceholder = (text: string): boolean =>
  isNull(text) || /^([-–—]+|\?+|n\/?a|null|none|unknown|not known|nan)$/i.test(text);

export const isSpreadsheetError = (text: string): boolean =>
  /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|ERROR!)$/.test(text);
