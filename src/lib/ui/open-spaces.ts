import type { Workspace } from '$lib/device/browser/workspace';
import type { Operation } from '$lib/model/mutation';
import { Reader } from '$lib/model/reader';
import type { AccountId } from '$lib/model/record';
import type { Actor } from '$lib/model/roles';
import { SharedReader } from './addresses';
import type { App } from './app.svelte';

/** One of the account's spaces, for a page that shows more than the current one. */
export interface OpenSpace {
  readonly workspace: Workspace;
  readonly reader: Reader;
  readonly actor: Actor;
  /** As `App.act`, in this space. */
  act(ops: readonly Operation[], done?: string, undo?: readonly Operation[]): Promise<boolean>;
  /** A carer keeps their name after they have left. */
  nameOf(account: AccountId | undefined): string;
}

function openSpace(app: App, workspace: Workspace, reader: Reader): OpenSpace {
  const { shared, replica } = workspace;
  return {
    workspace,
    reader,
    actor: replica.actor,
    act: (ops, done, undo) => app.act(ops, done, undo, workspace),
    nameOf(account) {
      if (!account || account === app.account?.id)
        return app.account?.displayName || (app.account?.username ?? 'you');
      const known = [...(shared?.members ?? []), ...(shared?.formerCarers ?? [])];
      return known.find(({ id }) => id === account)?.name ?? 'a former member';
    }
  };
}

/** What is derived from it follows the records and the members. */
export function currentSpace(app: App): OpenSpace {
  void app.space;
  return openSpace(app, app.workspace, app.reader);
}

/** Those that have been read from the disk so far. What is derived from them follows every change. */
export const openSpaces = (app: App): OpenSpace[] =>
  app.session.spaces.all
    .filter(({ shared }) => shared?.lost !== 'left')
    .map((workspace) => {
      const { shared, replica } = workspace;
      const reader = new Reader(replica.reader.schema, replica.view);
      return openSpace(app, workspace, shared ? new SharedReader(reader, shared.id) : reader);
    });
