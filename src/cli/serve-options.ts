import type { SignUpMode } from '$lib/server/accounts/sign-up-policy';
import type { DataLocation } from '$lib/server/files/open-store';
import type { Level } from '$lib/server/log';

import type { FileLimits } from './options';

export interface ServeOptions extends DataLocation, FileLimits {
  readonly port: number;
  readonly host: string;
  readonly origin?: string;
  readonly proxies: number;
  readonly cert?: string;
  readonly key?: string;
  readonly signUp: SignUpMode;
  readonly publishing: 'on' | 'off';
  /** With commas between them. */
  readonly pushHosts?: string;
  readonly pushContact?: string;
  readonly logLevel: Level;
}
