import { hash, randomBytes } from 'node:crypto';

/** A secret that cannot be guessed, and fits in a cookie or a link. */
export const newToken = (): string => randomBytes(32).toString('base64url');

/** What is stored in a secret's place, so that a copy of the database lets nobody in. */
export const digestOf = (token: string): string => hash('sha256', token);
