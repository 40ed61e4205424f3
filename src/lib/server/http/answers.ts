import type { TRPCError } from '@trpc/server';
import type { HTTPBaseHandlerOptions } from '@trpc/server/http';
import { api, type Api } from '../api/router';
import { faultName } from '../rejection';
import type { Services } from '../services';

interface Answering extends Pick<HTTPBaseHandlerOptions<Api, unknown>, 'router' | 'responseMeta'> {
  onError(failure: { error: TRPCError; path?: string }): void;
}

/** How tRPC answers a call, whichever way it came in. */
export const answering = ({ log }: Services): Answering => ({
  router: api,
  responseMeta({ data: [answer] }) {
    const wait = answer && 'error' in answer ? answer.error.data.retryAfterSeconds : undefined;
    return { headers: { 'cache-control': 'no-store', ...(wait && { 'retry-after': `${wait}` }) } };
  },
  onError({ error, path }) {
    if (error.code !== 'INTERNAL_SERVER_ERROR') return;
    log('procedure failed', { procedure: path, fault: faultName(error.cause) });
  }
});
