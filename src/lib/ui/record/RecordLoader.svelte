<script lang="ts" generics="K extends Kind">
  import type { Snippet } from 'svelte';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { goto } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { type Kind, type RecordOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { resolve } from '$lib/model/source';
  import { addressOf, keyOf, listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Empty from '../Empty.svelte';
  import Page from '../Page.svelte';
  import { spaceOf } from './space-of';
  import NotFound from './NotFound.svelte';
  import { restoreFromTrash } from './trash';

  /**
   * Finds the record that the address names, and from then on holds it by its id: the server may
   * give its slug to another. The address follows the record, and the space follows the address.
   */
  interface Props {
    kind: K;
    /** Goes on showing its children if the record is deleted meanwhile, so that no typing is lost. */
    stays?: boolean;
    children: Snippet<[RecordOf<K>]>;
  }

  const { kind, stays, children }: Props = $props();
  const app = useApp();

  /** `key` is what the address says, and `next` what it ought to say. */
  let held: { key: string; next?: string; record: StoredRecord; visit: symbol } | undefined;

  const key = $derived(page.params.key ?? '');
  const isHeld = (): boolean => key === held?.key || key === held?.next;

  const home = $derived(
    isHeld() ? app.workspace : spaceOf(app.session.spaces, decodeURIComponent(kind.path ?? ''), key)
  );

  $effect(() => {
    if (typeof home !== 'object' || home === app.workspace || navigating.to) return;
    void app.session.spaces.switchTo(home.replica.space);
  });

  const found = $derived.by(() => {
    const same = isHeld() ? held : undefined;
    if (home !== app.workspace) return {};
    const { reader } = app;
    const now = same
      ? resolve(reader.source, same.record.id)
      : reader.at(kind, key.split('~')[0] ?? '');
    if (now && !now.state)
      held = { key, next: keyOf(reader, now), record: now, visit: same?.visit ?? Symbol() };
    else if (!same || !stays) return now?.state === 'deleted' ? { trashed: now } : {};
    return { live: held };
  });

  $effect(() => {
    const { live } = found;
    if (!live || live.key === live.next || navigating.to) return;
    const rest = page.url.pathname.split('/').slice(listAddress(kind).split('/').length + 1);
    const address = [addressOf(app.reader, live.record), ...rest].join('/') + page.url.search;
    void goto(address, { replaceState: true, keepFocus: true, noScroll: true });
  });
</script>

{#if found.live}
  {#key found.live.visit}{@render children(found.live.record as RecordOf<K>)}{/key}
{:else if found.trashed}
  {@const { trashed } = found}
  <Page title="In the trash" back={{ href: listAddress(kind), label: `all ${kind.plural}` }}>
    <Empty
      icon={Trash}
      title="“{app.reader.titleOf(found.trashed)}” was deleted"
      text="It can come back just as it was."
    >
      {#if app.mayChange(found.trashed)}
        <button class="button primary" onclick={() => restoreFromTrash(app, trashed)}>
          Restore
        </button>
      {/if}
    </Empty>
  </Page>
{:else if home === 'none' || home === app.workspace}
  <NotFound {kind} />
{/if}
