// Who is calling, and about which space. Only the Authorization header proves anything here.
import { isId, type AccountId, type SpaceId } from '$lib/model/record';
import { findToken, noteUse, type Bearer } from '../accounts/api-tokens';
import type { Services } from '../services';
import { endCarersTerms } from '../spaces/members';
import { ApiError, badRequest } from './errors';

export interface Call {
  readonly services: Services;
  readonly request: Request;
  readonly query: URLSearchParams;
  readonly token: Bearer;
  readonly account: AccountId;
  /** Whether the account may open it is asked by whatever reads or writes it. */
  readonly space: SpaceId;
  /** Own fields and choices are written by id, which no rename changes. */
  readonly byId: boolean;
}

async function bearerOf(services: Services, request: Request, address: string): Promise<Bearer> {
  const [, secret] = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '') ?? [];
  const token = secret ? await findToken(services, secret) : undefined;
  if (token && (token.expires ?? Infinity) > services.now()) return token;
  await services.throttle.wrongToken(address);
  const message = token
    ? 'This token has expired.'
    : secret
      ? 'This token is not known. It may have been revoked.'
      : 'Send a token in the header "Authorization: Bearer TOKEN". Make one on /account.';
  throw new ApiError(401, message, { headers: { 'www-authenticate': 'Bearer' } });
}

function spaceOf({ space, personal_space }: Bearer, asked: string | null): SpaceId {
  if (asked === null) return space ?? personal_space;
  if (!isId(asked)) throw badRequest('space', 'A space goes by its id. /api/v1/spaces lists them.');
  if (!space || space === asked) return asked;
  throw new ApiError(403, 'This token is for another space.', { field: 'space' });
}

export async function callOf(services: Services, request: Request, address: string): Promise<Call> {
  const token = await bearerOf(services, request, address);
  await services.throttle.apiRequest(token.id);
  await noteUse(services, token);
  if (token.roster) await endCarersTerms(services, token.account);
  if (token.read_only && request.method !== 'GET' && request.method !== 'HEAD') {
    throw new ApiError(403, 'This token is read-only.');
  }
  const query = new URL(request.url).searchParams;
  const own = query.get('own') ?? 'names';
  if (own !== 'names' && own !== 'ids') throw badRequest('own', 'own must be names or ids.');
  const space = spaceOf(token, query.get('space'));
  return { services, request, query, token, account: token.account, space, byId: own === 'ids' };
}
