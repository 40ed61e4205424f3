const AUDIO =
  /\.(mp[23c]|m4[abp]|aac|flac|og[ga]|opus|wav|wma|aif[fc]?|alac|ape|wv|mka|ds[fd]|mp4|webm|midi?)$/i;

/** Two letters at least, since `C:` starts a Windows path. */
const SCHEME = /^[a-z][a-z\d+.-]+:\S/i;

export const isAudio = (path: string): boolean => AUDIO.test(path);

/** A media type under `audio/`, from a known one or else the file's ending. Nothing for other files. */
export function audioType(path: string, known = ''): string | undefined {
  if (known.startsWith('audio/')) return known;
  const ending = AUDIO.exec(path)?.[1]?.toLowerCase();
  return ending && `audio/${ending === 'mp3' ? 'mpeg' : ending}`;
}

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

/** A host in brackets is an IPv6 address, and the one place where a URI may have them. */
const UP_TO_IPV6 = /^[a-z][a-z\d+.-]+:\/\/([\w.~:-]*@)?\[[\da-f:.]+\]/i;

/** Escapes what RFC 3986 does not allow, and leaves the escapes that a link has already. */
function validUri(link: string): string {
  const start = UP_TO_IPV6.exec(link)?.[0] ?? '';
  const [resource = '', ...fragments] = link
    .slice(start.length)
    .split('#')
    .map((part) => encodeURI(part).replace(/%25(?=[\da-f]{2})/gi, '%'));
  return start + resource + (fragments.length ? `#${fragments.join('%23')}` : '');
}

/** A valid URI for a path or link. `pathOfUri` gives back the same place, if not its spelling. */
export function uriOfPath(location: string): string {
  if (isAddress(location)) return validUri(location);
  const encoded = location.split(/[\\/]/).map(encodeURIComponent).join('/');
  if (/^[a-z]:[\\/]/i.test(location)) return `file:///${encoded.replace('%3A', ':')}`;
  if (encoded.startsWith('//')) return `file:${encoded}`;
  return encoded.startsWith('/') ? `file://${encoded}` : encoded;
}
