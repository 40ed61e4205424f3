const AUDIO =
  /\.(mp[23c]|m4[abp]|aac|flac|og[ga]|opus|wav|wma|aif[fc]?|alac|ape|wv|mka|ds[fd]|mp4|webm|midi?)$/i;

/** Two letters at least, since `C:` starts a Windows path. */
const SCHEME = /^[a-z][a-z\d+.-]+:\S/i;

export const isAudio = (path: string): boolean => AUDIO.test(path);

export const isAddress = (location: string): boolean => SCHEME.test(location);

/** A name such as "100% Hits" is not percent-encoded, and stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The folders and the file name in a path or link, decoded. */
export function segmentsOf(location: string): string[] {
  const path = isAddress(location) ? location.replace(/[?#].*/s, '') : location;
  return path.split(/[\\/]/).filter(Boolean).map(percentDecoded);
}

export const withoutExtension = (name: string): string => name.replace(AUDIO, '');

/** The path that a `file:` or relative URI stands for. Other links stay as they are. */
export function pathOfUri(uri: string): string {
  if (!/^file:/i.test(uri)) return isAddress(uri) ? uri : percentDecoded(uri);
  const path = percentDecoded(uri.replace(/^file:(\/\/(localhost)?(?=\/))?/i, ''));
  return /^\/[a-z]:/i.test(path) ? path.slice(1).replaceAll('/', '\\') : path;
}

/** The inverse of `pathOfUri`. */
export function uriOfPath(location: string): string {
  if (isAddress(location)) return location.replaceAll(' ', '%20');
  const encoded = location.split(/[\\/]/).map(encodeURIComponent).join('/');
  if (/^[a-z]:[\\/]/i.test(location)) return `file:///${encoded.replace('%3A', ':')}`;
  if (encoded.startsWith('//')) return `file:${encoded}`;
  return encoded.startsWith('/') ? `file://${encoded}` : encoded;
}
