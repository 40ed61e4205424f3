import { json, type Handle } from '@sveltejs/kit';
import { TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { createTRPCHandle } from 'trpc-sveltekit';
import { FILES_PATH } from '$lib/model/files/protocol';
import { API_PATH, EVENTS_PATH } from '$lib/model/protocol';
import { CALENDAR_PATH } from '$lib/model/reminders';
import { api } from '../api/router';
import { faultName, Rejection } from '../rejection';
import { feedResponse } from '../reminders/calendar-feed';
import { restResponse } from '../rest/handle';
import { isRestPath } from '../rest/resources';
import type { Services } from '../services';
import { callerOf } from './caller';
import { compressed } from './compress';
import { eventResponse } from './events';
import { filesResponse } from './files';
import { boundedBody, discardUnread, requireOwnOrigin, requireShallow } from './guards';

/** In the shape of a procedure's error, for what is turned away before one is called. */
function rejectionResponse(error: TRPCError): Response {
  const shape = api.getErrorShape({
    error,
    type: 'unknown',
    path: undefined,
    input: undefined,
    ctx: undefined
  });
  const headers = { 'cache-control': 'no-store' };
  return json({ error: shape }, { status: getHTTPStatusCodeFromError(error), headers });
}

/** Answers the API's requests, and leaves pages to SvelteKit. */
export function createHandle(services: Services): Handle {
  const callProcedure = createTRPCHandle({
    router: api,
    url: API_PATH,
    createContext: (event) => callerOf(services, event),
    responseMeta({ data: [answer] }) {
      const wait = answer && 'error' in answer ? answer.error.data.retryAfterSeconds : undefined;
      return {
        headers: { 'cache-control': 'no-store', ...(wait && { 'retry-after': `${wait}` }) }
      };
    },
    onError({ error, path }) {
      if (error.code !== 'INTERNAL_SERVER_ERROR') return;
      services.log('procedure failed', { procedure: path, fault: faultName(error.cause) });
    }
  });

  function fileFailure(cause: unknown): Response {
    if (cause instanceof Rejection) return rejectionResponse(cause);
    services.log('file request failed', { fault: faultName(cause) });
    return rejectionResponse(new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause }));
  }

  const route: Handle = async ({ event, resolve }) => {
    const { request, url } = event;
    // It reads no cookie, so another site has nothing to gain by making a browser call it.
    if (isRestPath(url.pathname)) return restResponse(services, request, event.getClientAddress());
    const writes = request.method !== 'GET' && request.method !== 'HEAD';
    if (writes) requireOwnOrigin(request, url);
    if (url.pathname === EVENTS_PATH && request.method === 'GET') {
      return eventResponse(await callerOf(services, event), url.searchParams.has('withChanges'));
    }
    if (url.pathname === CALENDAR_PATH && !writes) {
      return compressed(request, await feedResponse(services, url.searchParams.get('key') ?? ''));
    }
    if (url.pathname.startsWith(`${FILES_PATH}/`)) {
      return filesResponse(await callerOf(services, event), request, url).catch(fileFailure);
    }
    if (!url.pathname.startsWith(`${API_PATH}/`)) return resolve(event);

    // A batch would multiply every limit by its length.
    if (/,|%2c/i.test(url.pathname)) throw new Rejection('BAD_REQUEST', 'Send one call at a time.');
    // trpc-sveltekit fails on the empty answer that tRPC gives to HEAD.
    if (request.method === 'HEAD') throw new Rejection('METHOD_NOT_SUPPORTED', 'Use GET or POST.');
    if (!writes) {
      requireShallow(Buffer.from(url.searchParams.get('input') ?? ''));
      return compressed(request, await callProcedure({ event, resolve }));
    }
    const body = await boundedBody(request);
    requireShallow(body);
    // A new Request would turn the bytes into a stream and back.
    request.text = async () => body.toString();
    return callProcedure({ event, resolve });
  };

  return async (input) => {
    const { request } = input.event;
    try {
      return await route(input);
    } catch (error) {
      if (error instanceof Rejection) return rejectionResponse(error);
      throw error;
    } finally {
      discardUnread(request);
    }
  };
}
