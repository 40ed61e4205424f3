import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { renderUnicodeCompact } from 'uqr';
import { expect, test } from 'vitest';
import { startupMessage } from '../../../src/cli/startup-message';
import { selfSigned } from '../../support/certificate';
import { scratchFolder } from '../../support/scratch';

function said(host: string, { origin, names }: { origin?: string; names?: string } = {}) {
  const certificate =
    names && new X509Certificate(readFileSync(selfSigned(scratchFolder(), names).cert));
  const bound = { address: host, port: 3000 };
  return startupMessage({ host, bound, origin, certificate }, ['192.0.2.5', '192.0.2.6']).join(
    '\n'
  );
}

test('on loopback there is one line, and no QR code', () => {
  expect(said('127.0.0.1')).toBe('Satchel is running at http://127.0.0.1:3000');
  expect(said('::1', { origin: 'http://localhost:8080' })).toBe(
    'Satchel is running at http://[::1]:3000'
  );
});

test.each([
  ['0.0.0.0', {}, 'http://192.0.2.5:3000'],
  ['192.0.2.6', {}, 'http://192.0.2.6:3000'],
  ['127.0.0.1', { origin: 'https://satchel.example.com' }, 'https://satchel.example.com'],
  ['::', { names: 'DNS:localhost,IP:192.0.2.6' }, 'https://192.0.2.6:3000'],
  [
    '0.0.0.0',
    { names: 'DNS:*.example.com,DNS:localhost,DNS:example.com' },
    'https://example.com:3000'
  ]
])('on %s with %j, the QR code is of %s', (host, options, address) => {
  const text = said(host, options);
  expect(text).toContain(`reach it at ${address}\n${renderUnicodeCompact(address, { border: 2 })}`);
  expect(text.includes('only over https')).toBe(address.startsWith('http:'));
});
