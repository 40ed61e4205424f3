import type { RequestEvent } from '@sveltejs/kit';
import { ACCOUNT_HEADER, LOGGED_OUT_COOKIE, PROTOCOL_HEADER } from '$lib/model/protocol';
import { isId } from '$lib/model/record';
import { endOwnLogin } from '../api/account';
import type { Caller } from '../api/procedures';
import type { Services } from '../services';

const LOGIN_COOKIE = 'satchel_login';

/** The longest that browsers keep a cookie. The server decides when a login really ends. */
const COOKIE_SECONDS = 400 * 24 * 3_600;

export async function callerOf(services: Services, event: RequestEvent): Promise<Caller> {
  const { cookies, request, url } = event;
  // An event stream cannot send headers, so it says the same in its address.
  const stated = (name: string): string | null =>
    request.headers.get(name) ?? url.searchParams.get(name);
  const claimed = stated(ACCOUNT_HEADER);
  const loggedOut = cookies.get(LOGGED_OUT_COOKIE) !== undefined;

  const caller: Caller = {
    services,
    address: event.getClientAddress(),
    userAgent: request.headers.get('user-agent') ?? '',
    origin: request.headers.get('origin') ?? '',
    protocol: stated(PROTOCOL_HEADER),
    claimed: isId(claimed) ? claimed : null,
    token: cookies.get(LOGIN_COOKIE),
    setToken(token) {
      // Only writes set cookies, and their origin has been checked. Unlike the address that
      // reached this process, it is the site as the browser sees it, whatever proxy is between.
      const secure = request.headers.get('origin')?.startsWith('https:') ?? false;
      const options = { path: '/', sameSite: 'lax', secure } as const;
      const maxAge = token ? COOKIE_SECONDS : 0;
      cookies.set(LOGIN_COOKIE, token ?? '', { ...options, httpOnly: true, maxAge });
      if (loggedOut) cookies.set(LOGGED_OUT_COOKIE, '', { ...options, httpOnly: false, maxAge: 0 });
    }
  };
  if (!loggedOut) return caller;
  await endOwnLogin(caller);
  return { ...caller, token: undefined };
}
