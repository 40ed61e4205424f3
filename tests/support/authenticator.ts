import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';

const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest();
const encoded = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64url');

const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];

/** One passkey, for tests without a browser. Like those that sync, it keeps no counter. */
export class Authenticator {
  readonly #id = randomBytes(16);
  readonly #keys = generateKeyPairSync('ed25519');

  constructor(private readonly origin = 'https://satchel.example') {}

  create({ challenge }: { challenge: string }) {
    const x = Buffer.from(this.#keys.publicKey.export({ format: 'jwk' }).x, 'base64url');
    const key = isoCBOR.encode(
      new Map([
        [1, 1],
        [3, -8],
        [-1, 6],
        [-2, x]
      ])
    );
    const authData = Buffer.concat([
      this.#head(PRESENT | VERIFIED | HAS_KEY),
      Buffer.alloc(17),
      Buffer.of(16),
      this.#id,
      key
    ]);
    const attestation = new Map([
      ['fmt', 'none'],
      ['attStmt', new Map()],
      ['authData', authData]
    ]);
    return this.#credential({
      clientDataJSON: encoded(
        Buffer.from(JSON.stringify({ type: 'webauthn.create', challenge, origin: this.origin }))
      ),
      attestationObject: encoded(isoCBOR.encode(attestation))
    });
  }

  get({ challenge }: { challenge: string }, { origin = this.origin, isVerified = true } = {}) {
    const data = this.#head(PRESENT | (isVerified ? VERIFIED : 0));
    const client = Buffer.from(JSON.stringify({ type: 'webauthn.get', challenge, origin }));
    return this.#credential({
      clientDataJSON: encoded(client),
      authenticatorData: encoded(data),
      signature: encoded(sign(null, Buffer.concat([data, sha256(client)]), this.#keys.privateKey))
    });
  }

  #head(flags: number) {
    return Buffer.concat([sha256(new URL(this.origin).hostname), Buffer.of(flags, 0, 0, 0, 0)]);
  }

  #credential<T>(response: T) {
    const id = encoded(this.#id);
    return { id, rawId: id, type: 'public-key' as const, clientExtensionResults: {}, response };
  }
}
