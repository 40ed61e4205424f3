// An endpoint is an address that a user gives, and the server then sends requests to.

/** Google's for Chrome, and Mozilla's, Apple's and Microsoft's. */
const PUSH_SERVICES = [
  /^fcm\.googleapis\.com$/,
  /^jmt17\.google\.com$/,
  /^updates\.push\.services\.mozilla\.com$/,
  /^[a-z0-9-]+\.push\.apple\.com$/,
  /^[a-z0-9-]+\.notify\.windows\.com$/
];

/** @param listed are the operator's hosts, each with its port unless that is 443. */
export function isPushService(endpoint: string, listed: readonly string[]): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, host, username, password } = new URL(endpoint);
  if (protocol !== 'https:' || username || password) return false;
  return listed.includes(host) || PUSH_SERVICES.some((pattern) => pattern.test(host));
}

/** Stands in where the server has no public name. The domain is reserved, so it is nobody's. */
const NO_CONTACT = 'mailto:satchel@example.com';

/** Whom a push service can turn to about a sender. Apple refuses one without a public name. */
export function contactFor(site: string, given?: string): string {
  if (given) return given;
  const url = URL.canParse(site) ? new URL(site) : undefined;
  const name = url?.protocol === 'https:' ? url.hostname : '';
  const isPublic =
    /\.[a-z][a-z0-9-]+$/.test(name) && !/\.(local(host)?|lan|home|internal|arpa|test)$/.test(name);
  return isPublic ? `https://${name}` : NO_CONTACT;
}
