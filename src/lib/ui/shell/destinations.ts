import type { Component } from 'svelte';
import CircleUser from '@lucide/svelte/icons/circle-user-round';
import FileDown from '@lucide/svelte/icons/file-down';
import FileUp from '@lucide/svelte/icons/file-up';
import LogIn from '@lucide/svelte/icons/log-in';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Collection } from '$lib/model/kind';
import type { Account } from '$lib/model/protocol';
import { entryAddress } from '../addresses';

export interface Destination {
  readonly href: string;
  readonly label: string;
  readonly icon: Component;
  /** The first segments of the addresses that belong to it, besides its own. */
  readonly covers?: readonly string[];
  readonly collection?: Collection;
}

/** The pages about the app itself: in the sidebar, or on a phone under "More". */
export function housekeeping(account: Account | undefined, here: URL): Destination[] {
  return [
    { href: '/import', label: 'Import', icon: FileUp },
    { href: '/export', label: 'Export', icon: FileDown },
    { href: '/trash', label: 'Trash', icon: Trash },
    account
      ? { href: '/account', label: 'Account', icon: CircleUser }
      : {
          href: entryAddress('/login', here),
          label: 'Log in',
          icon: LogIn,
          covers: ['login', 'signup']
        }
  ];
}
