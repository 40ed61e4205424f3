import * as crypto from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { selfSigned } from './certificate';

const fromText = (text: string) => Buffer.from(text, 'base64url');

/** The claims of a VAPID header (RFC 8292), if that key has signed them. */
function verified(header: string, serverKey: string) {
  const [, head, claims, signature, key] = /^vapid t=(.+)\.(.+)\.(.+), k=(.+)$/.exec(header);
  const [x, y] = [1, 33].map((at) =>
    fromText(key)
      .subarray(at, at + 32)
      .toString('base64url')
  );
  const publicKey = crypto.createPublicKey({
    format: 'jwk',
    key: { kty: 'EC', crv: 'P-256', x, y }
  });
  const signer = { key: publicKey, dsaEncoding: 'ieee-p1363' } as const;
  const isSigned = crypto.verify(
    'sha256',
    Buffer.from(`${head}.${claims}`),
    signer,
    fromText(signature)
  );
  if (!isSigned || key !== serverKey) throw new Error('The signature is not the server’s.');
  return JSON.parse(fromText(claims).toString());
}

/** RFC 8291, with nothing of the library that encrypted it. */
function decrypted(body: Buffer, own: crypto.ECDH, auth: Buffer) {
  const [salt, sender, sealed] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];
  const derive = (key, mix, info, length) =>
    Buffer.from(crypto.hkdfSync('sha256', key, mix, info, length));
  const context = Buffer.concat([Buffer.from('WebPush: info\0'), own.getPublicKey(), sender]);
  const secret = derive(own.computeSecret(sender), auth, context, 32);
  const cipher = crypto.createDecipheriv(
    'aes-128-gcm',
    derive(secret, salt, 'Content-Encoding: aes128gcm\0', 16),
    derive(secret, salt, 'Content-Encoding: nonce\0', 12)
  );
  cipher.setAuthTag(sealed.subarray(-16));
  const padded = Buffer.concat([cipher.update(sealed.subarray(0, -16)), cipher.final()]);
  return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
}

/** One browser's subscription, and all that has been sent to it. */
export class Inbox {
  readonly messages = [];
  /** Answers to give before the usual 201, as a status and headers. */
  readonly answers: [number, Record<string, string>?][] = [];
  requests = 0;
  readonly #keys = crypto.createECDH('prime256v1');
  readonly #auth = crypto.randomBytes(16);
  readonly subscription;

  /** @param serverKey is the one that the browser subscribed with. */
  constructor(
    endpoint: string,
    public serverKey: string
  ) {
    const p256dh = this.#keys.generateKeys('base64url');
    this.subscription = { endpoint, keys: { p256dh, auth: this.#auth.toString('base64url') } };
  }

  receive(headers, body: Buffer) {
    this.requests++;
    const claims = verified(headers.authorization, this.serverKey);
    const isForUs = claims.aud === new URL(this.subscription.endpoint).origin;
    if (!isForUs || claims.exp * 1_000 < Date.now() || body.length > 4_096) return [400];
    const answer = this.answers.shift();
    const notification = decrypted(body, this.#keys, this.#auth);
    if (!answer) this.messages.push({ notification, headers, claims });
    return answer ?? [201];
  }

  /** What has arrived since the last call, as "title: body". */
  take() {
    return this.messages.splice(0).map(({ notification: { title, body } }) => `${title}: ${body}`);
  }
}

/** A push service on loopback. It turns away what is not signed and encrypted as it should be. */
export class PushService {
  readonly #folder = mkdtempSync(join(tmpdir(), 'satchel-'));
  readonly certificate = selfSigned(this.#folder);
  readonly #inboxes = new Map<string, Inbox>();
  #server: Server;
  host = '';

  static async start() {
    const service = new PushService();
    const [cert, key] = [service.certificate.cert, service.certificate.key].map((one) =>
      readFileSync(one)
    );
    service.#server = createServer({ cert, key }, async (request, response) => {
      const body = await buffer(request);
      try {
        const [status, headers] = service.#inboxes
          .get(request.url)
          ?.receive(request.headers, body) ?? [404];
        response.writeHead(status, headers).end();
      } catch {
        response.writeHead(403).end();
      }
    });
    // Otherwise it may close a connection just as a server that has been busy reuses it.
    service.#server.keepAliveTimeout = 0;
    await once(service.#server.listen(0, '127.0.0.1'), 'listening');
    service.host = `127.0.0.1:${service.#server.address().port}`;
    return service;
  }

  /** What lets a built server send here. */
  get env() {
    return { PUSH_HOSTS: this.host, NODE_EXTRA_CA_CERTS: this.certificate.cert };
  }

  inbox(serverKey = '') {
    const path = `/${crypto.randomUUID()}`;
    this.#inboxes.set(path, new Inbox(`https://${this.host}${path}`, serverKey));
    return this.#inboxes.get(path);
  }

  close() {
    this.#server.close();
    this.#server.closeAllConnections();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
