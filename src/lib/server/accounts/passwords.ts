import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

/** The library's algorithm is argon2id unless told otherwise. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const base64 = (bytes: number): string => randomBytes(bytes).toString('base64').replace(/=+$/, '');

/** Well formed and as costly to check as a real hash, but of no password. */
const DECOY = `$argon2id$v=19$m=${COST.memoryCost},t=${COST.timeCost},p=${COST.parallelism}$${base64(16)}$${base64(32)}`;

// Two keyboards may spell one accented letter in two ways.
export const hashPassword = (password: string): Promise<string> =>
  hash(password.normalize('NFKC'), COST);

/** Does the same work without a hash, so that timing does not tell which accounts exist. */
export const passwordMatches = (stored: string | undefined, password: string): Promise<boolean> =>
  verify(stored ?? DECOY, password.normalize('NFKC'));
