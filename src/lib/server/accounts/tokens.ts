import { hash, randomBytes, randomInt } from 'node:crypto';

/** A secret that cannot be guessed, and fits in a cookie or a link. */
export const newToken = (): string => randomBytes(32).toString('base64url');

/** What is stored in a secret's place, so that a copy of the database lets nobody in. */
export const digestOf = (token: string): string => hash('sha256', token);

/** Without the letters and digits that are mistaken for each other. */
const READABLE = 'abcdefghjkmnpqrstuvwxyz23456789';

/** A secret to write down, in groups of four signs. Each group has nearly 20 random bits. */
export function readableSecret(groups: number): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => READABLE[randomInt(READABLE.length)]).join('');
  return Array.from({ length: groups }, group).join('-');
}
