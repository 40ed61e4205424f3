import type { Component } from 'svelte';
import CircleUser from '@lucide/svelte/icons/circle-user-round';
import FileDown from '@lucide/svelte/icons/file-down';
import FileUp from '@lucide/svelte/icons/file-up';
import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import LogIn from '@lucide/svelte/icons/log-in';
import Trash from '@lucide/svelte/icons/trash-2';
import UsersRound from '@lucide/svelte/icons/users-round';
import type { Collection } from '$lib/model/kind';
import type { Account } from '$lib/model/protocol';
import { entryAddress } from '../addresses';
import { placesOf } from '../looks';

export interface Destination {
  readonly href: string;
  readonly label: string;
  readonly icon: Component;
  /** The starts of the addresses that belong to it, besides its own. */
  readonly covers?: readonly string[];
  readonly collection?: Collection;
}

export const pagesOf = (collection: Collection): Destination[] =>
  placesOf(collection).map(({ path, ...rest }) => ({ ...rest, href: `/${path}`, collection }));

/** The collection's first page, standing for all of them. */
export function firstPageOf(collection: Collection): Destination[] {
  const covers = placesOf(collection).map(({ path }) => path);
  return pagesOf(collection)
    .slice(0, 1)
    .map((first) => ({ ...first, label: collection.label, covers }));
}

/** The pages about the app itself: in the sidebar, or on a phone under "More". */
export function appPages(account: Account | undefined, here: URL): Destination[] {
  return [
    { href: '/collections', label: 'Collections', icon: LayoutGrid, covers: ['lists/new'] },
    ...(account ? [{ href: '/spaces', label: 'Spaces', icon: UsersRound }] : []),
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
