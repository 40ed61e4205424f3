type Signs = readonly (readonly [RegExp, string])[];

// In this order, because browsers and systems also name the ones that they descend from.
const BROWSERS: Signs = [
  [/Edg(e|A|iOS)?\//, 'Edge'],
  [/SamsungBrowser\//, 'Samsung Internet'],
  [/Firefox\/|FxiOS\//, 'Firefox'],
  [/Chrome\/|CriOS\//, 'Chrome'],
  [/Safari\//, 'Safari']
];

const SYSTEMS: Signs = [
  [/iPhone/, 'iPhone'],
  [/iPad/, 'iPad'],
  [/Android/, 'Android'],
  [/Windows/, 'Windows'],
  [/Macintosh/, 'Mac'],
  [/CrOS/, 'ChromeOS'],
  [/Linux/, 'Linux']
];

/** "Safari on iPhone": enough to recognise a device by, and all that is kept about it. */
export function deviceName(userAgent: string): string {
  const named = (signs: Signs): string | undefined =>
    signs.find(([sign]) => sign.test(userAgent))?.[1];
  return [named(BROWSERS) ?? 'A browser', named(SYSTEMS)].filter(Boolean).join(' on ');
}
