import { json } from '@sveltejs/kit';
import { TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { Refusal } from '$lib/model/mutation';
import { messageOf } from '../api/procedures';
import type { Log } from '../log';
import { faultName, Rejection } from '../rejection';

interface Detail {
  /** The field, parameter or header that the message is about. */
  readonly field?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly detail: Detail = {}
  ) {
    super(message);
  }
}

export const badRequest = (field: string, message: string): ApiError =>
  new ApiError(400, message, { field });

export const invalid = (field: string, message: string): ApiError =>
  new ApiError(422, message, { field });

export const STATUS_OF_REFUSAL: Record<Refusal['code'], number> = {
  invalid: 422,
  limit: 422,
  missing: 422,
  forbidden: 403,
  taken: 409,
  purged: 409,
  state: 409,
  full: 507
};

function asApiError(cause: unknown, log: Log): ApiError {
  if (cause instanceof ApiError) return cause;
  if (!(cause instanceof Rejection)) {
    log('API request failed', { fault: faultName(cause) });
    return new ApiError(500, messageOf(new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause })));
  }
  const { field, retryAfterSeconds: wait } = cause.detail;
  const headers = wait ? { 'retry-after': String(wait) } : undefined;
  return new ApiError(getHTTPStatusCodeFromError(cause), cause.message, { field, headers });
}

export function errorResponse(cause: unknown, log: Log): Response {
  const { status, message, detail } = asApiError(cause, log);
  return json(
    { error: { status, message, field: detail.field } },
    { status, headers: detail.headers }
  );
}
