import { initTRPC, type TRPCError } from '@trpc/server';
import { ZodError } from 'zod';
import { PROTOCOL_VERSION } from '$lib/model/protocol';
import type { AccountId } from '$lib/model/record';
import { wasDeleted } from '../accounts/accounts';
import type { Login } from '../accounts/logins';
import { faultName, Rejection } from '../rejection';
import type { Services } from '../services';
import { endCarersTerms } from '../spaces/members';

/** What a request says about itself. Only the token proves anything. */
export interface Caller {
  readonly services: Services;
  readonly address: string;
  readonly userAgent: string;
  /** The page's. Only a write has one, and that has been checked to be this site. */
  readonly origin: string;
  readonly protocol: string | null;
  /** The account that the device believes it is. */
  readonly claimed: AccountId | null;
  /** The value of the login cookie. */
  readonly token: string | undefined;
  setToken(token: string | null): void;
}

export function messageOf(error: TRPCError): string {
  if (error instanceof Rejection) return error.message;
  if (error.cause instanceof ZodError) {
    const [issue] = error.cause.issues;
    return `The request is not valid at "${issue?.path.join('.')}". ${issue?.message}.`;
  }
  if (error.code !== 'INTERNAL_SERVER_ERROR') return 'The server does not understand the request.';
  const fault = faultName(error.cause);
  // The numbers are PostgreSQL's codes for the same troubles.
  if (/SQLITE_(FULL|IOERR)|53100|ENOSPC|EDQUOT|EFBIG/.test(fault))
    return 'The server cannot write to its disk.';
  if (/SQLITE_BUSY|55P03|40001/.test(fault)) return 'The server’s database is busy.';
  if (fault.startsWith('S3Error')) return 'The server cannot use its storage for files.';
  return 'The server ran into a problem.';
}

const t = initTRPC.context<Caller>().create({
  errorFormatter: ({ shape: { code, data }, error }) => ({
    code,
    message: messageOf(error),
    data: {
      code: data.code,
      httpStatus: data.httpStatus,
      ...(error instanceof Rejection ? error.detail : {})
    }
  })
});

export const { router } = t;

export function requireProtocol({ protocol }: Caller): void {
  if (protocol === String(PROTOCOL_VERSION)) return;
  const message = `This server speaks version ${PROTOCOL_VERSION} of the sync protocol, and the request does not.`;
  throw new Rejection('BAD_REQUEST', message, { reason: 'protocol' });
}

/** Tabs share a cookie, so a tab left open may believe it is an account that it no longer is. */
export async function requireLogin({ services, token, claimed }: Caller): Promise<Login> {
  const login = await services.logins.find(token);
  if (login && login.account.id === claimed) {
    // Here, so that no request gets in between the end of a term and the clock's next tick.
    const hasLeft = login.roster && (await endCarersTerms(services, claimed));
    return (hasLeft && (await services.logins.find(token))) || login;
  }
  if (claimed && (await wasDeleted(services, claimed))) {
    throw new Rejection('UNAUTHORIZED', 'This account has been deleted.', {
      reason: 'account-deleted'
    });
  }
  throw login
    ? new Rejection('UNAUTHORIZED', 'Another account is logged in.', { reason: 'other-account' })
    : new Rejection('UNAUTHORIZED', 'You are logged out.', { reason: 'signed-out' });
}

export const forAnyone = t.procedure.use(({ ctx, next }) => {
  requireProtocol(ctx);
  return next();
});

export const forAccount = t.procedure.use(async ({ ctx, next }) => {
  requireProtocol(ctx);
  return next({ ctx: { login: await requireLogin(ctx) } });
});
