import type { Refusal } from '../mutation';

/** Unwinds the rules. `applyMutation` turns it into a value, so it is never seen outside. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function refuse(code: Refusal['code'], message: string, about?: Partial<Refusal>): never {
  throw new Refused({ code, message, ...about });
}
