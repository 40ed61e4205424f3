import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { causeOf } from '$lib/server/error-cause';

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
  readonly details: X509Certificate;
}

function read<T>(file: string, what: string, parse: (pem: string) => T): [Buffer, T] {
  let pem: Buffer | undefined;
  try {
    pem = readFileSync(file);
    return [pem, parse(pem.toString())];
  } catch (error) {
    const cause = pem ? 'it is not one in PEM format, without a passphrase' : causeOf(error);
    throw new Error(`Cannot read the ${what} ${file}: ${cause}.`, { cause: error });
  }
}

/** OpenSSL's own errors name neither the file nor what to do, so each mistake is looked for here. */
export function readCertificate(files: { cert?: string; key?: string }): Certificate | undefined {
  if (!files.cert && !files.key) return undefined;
  if (!files.cert || !files.key) throw new Error('Serving https needs both --cert and --key.');
  const [cert, details] = read(files.cert, 'certificate', (pem) => new X509Certificate(pem));
  const [key, secret] = read(files.key, 'private key', createPrivateKey);
  if (details.checkPrivateKey(secret)) return { cert, key, details };
  throw new Error(`The key ${files.key} does not belong to the certificate ${files.cert}.`);
}
