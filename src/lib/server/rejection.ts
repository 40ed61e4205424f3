import { TRPCError } from '@trpc/server';
import type { ErrorDetail } from '$lib/model/protocol';

/** An error whose message is meant for people. No other error's message leaves the server. */
export class Rejection extends TRPCError {
  constructor(
    code: TRPCError['code'],
    message: string,
    readonly detail: ErrorDetail = {}
  ) {
    super({ code, message });
  }
}

/** A fault's type and code, which is all that is logged: its message may quote a record. */
export function faultName(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  return 'code' in error ? `${error.name} ${String(error.code)}` : error.name;
}
