import type { IncomingMessage } from 'node:http';

/** adapter-node learns who is asking, and at what address, from headers that it is told to trust. */
export const TRUSTED_HEADERS = {
  PROTOCOL_HEADER: 'x-satchel-scheme',
  HOST_HEADER: 'x-satchel-host',
  ADDRESS_HEADER: 'x-satchel-address'
};

/** Some proxies add the sender's port, which would make each connection count as a new sender. */
const withoutPort = (address: string): string =>
  address.replace(/^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/, '$1$2');

/** Sets those headers, over any that came with the request. Only declared proxies are believed. */
export function setSenderHeaders(request: IncomingMessage, proxies: number): void {
  const { headers, socket } = request;
  const forwarded = (name: string): string[] => {
    const list = proxies ? String(headers[`x-forwarded-${name}`] ?? '').split(',') : [];
    return list.map((item) => item.trim()).filter(Boolean);
  };
  const scheme = 'encrypted' in socket || forwarded('proto')[0] === 'https' ? 'https' : 'http';
  const host = forwarded('host')[0] ?? headers.host;
  // Each proxy appends the address that it saw. Anything further left is the sender's own claim.
  const address = withoutPort(forwarded('for').at(-proxies) ?? socket.remoteAddress ?? 'unknown');
  headers[TRUSTED_HEADERS.PROTOCOL_HEADER] = scheme;
  headers[TRUSTED_HEADERS.HOST_HEADER] = host;
  headers[TRUSTED_HEADERS.ADDRESS_HEADER] = address;
}
