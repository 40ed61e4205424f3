import type { SignUpMode } from '$lib/server/accounts/sign-up-policy';
import type { DatabaseLocation } from '$lib/server/database/open';
import type { Level } from '$lib/server/log';

export interface ServeOptions extends DatabaseLocation {
  readonly port: number;
  readonly host: string;
  readonly origin?: string;
  readonly proxies: number;
  readonly cert?: string;
  readonly key?: string;
  readonly signUp: SignUpMode;
  readonly publishing: 'on' | 'off';
  readonly logLevel: Level;
}
