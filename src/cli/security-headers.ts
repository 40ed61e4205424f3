import { readFileSync } from 'node:fs';

/**
 * What every response carries. SvelteKit's hooks never see static files, so they are set here.
 * @param shell is the prerendered page, whose policy holds the hash of its one inline script.
 */
export function securityHeaders(shell: URL): Map<string, string> {
  const meta = /http-equiv="content-security-policy" content="([^"]+)"/;
  const policy = meta.exec(readFileSync(shell, 'utf8'))?.[1];
  if (!policy) throw new Error('The build is incomplete. Run "npm run build".');
  return new Map([
    ['content-security-policy', `${policy}; frame-ancestors 'none'`],
    ['cross-origin-opener-policy', 'same-origin'],
    ['cross-origin-resource-policy', 'same-origin'],
    ['permissions-policy', 'camera=(), geolocation=(), microphone=()'],
    ['referrer-policy', 'same-origin'],
    // Browsers ignore this over plain http.
    ['strict-transport-security', 'max-age=31536000'],
    ['x-content-type-options', 'nosniff'],
    ['x-frame-options', 'DENY']
  ]);
}
