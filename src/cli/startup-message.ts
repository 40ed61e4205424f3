import type { X509Certificate } from 'node:crypto';
import { isIP, isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { renderUnicodeCompact } from 'uqr';

export interface ServerAddresses {
  /** As the operator gave it. */
  readonly host: string;
  readonly bound: Pick<AddressInfo, 'address' | 'port'>;
  readonly origin?: string;
  readonly certificate?: X509Certificate;
}

const isLoopback = (host: string): boolean => /^(127\.|\[?::1\]?$|localhost$)/.test(host);

function addressOf(host: string, { bound, certificate }: ServerAddresses): string {
  return `${certificate ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${bound.port}`;
}

function ownAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter((one) => one.family === 'IPv4' && !one.internal).map((one) => one.address);
}

/** Where another device finds the server, if it can. */
function outerAddress(where: ServerAddresses, own: readonly string[]): string | undefined {
  const { host, bound, origin, certificate } = where;
  if (origin) return isLoopback(new URL(origin).hostname) ? undefined : origin;
  if (isLoopback(bound.address)) return undefined;
  const hosts = ['0.0.0.0', '::'].includes(bound.address) ? own : [host];
  // A browser refuses any name that the certificate does not have.
  const certified = hosts.find((one) =>
    isIP(one) ? certificate?.checkIP(one) : certificate?.checkHost(one)
  );
  const names = certificate?.subjectAltName?.match(/(?<=DNS:)[\w.-]+/g);
  const best = certified ?? names?.find((name) => !isLoopback(name)) ?? hosts[0];
  return best && addressOf(best, where);
}

/** Light on dark is spelled out for a terminal, whose own colours may be the other way round. */
function qrCode(text: string): string[] {
  const lines = renderUnicodeCompact(text, { border: 2 }).split('\n');
  return process.stdout.isTTY ? lines.map((line) => `\x1b[97;40m${line}\x1b[0m`) : lines;
}

/** What the server says when it is ready. */
export function startupMessage(where: ServerAddresses, own = ownAddresses()): string[] {
  const lines = [`Satchel is running at ${addressOf(where.host, where)}`];
  const outer = outerAddress(where, own);
  if (outer) lines.push(`Other devices reach it at ${outer}`, ...qrCode(outer));
  if (outer?.startsWith('http:')) {
    lines.push('Phones install the app only over https: see --cert, or docs/hosting.md.');
  }
  const expiry = where.certificate?.validTo;
  if (expiry && Date.parse(expiry) < Date.now()) {
    lines.push(`The certificate expired on ${expiry}, so browsers will refuse it.`);
  }
  return lines;
}
