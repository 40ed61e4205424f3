<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { ownList } from '$lib/model/definitions/kinds';
  import { kindAt } from '../addresses';
  import { useApp } from '../app.svelte';
  import Empty from '../Empty.svelte';
  import Page from '../Page.svelte';
  import { restoreFromTrash } from '../record/trash';
  import { nameOfSpace } from '../sharing/copying';

  /** Stands in for any page of a list that the current space does not have. */
  const { path }: { path: string } = $props();
  const app = useApp();

  const trashed = $derived(app.reader.at(ownList, path.replace('lists/', '')));
  const others = $derived(
    app.session.spaces.all.filter(({ replica }) => kindAt(replica.reader, path))
  );
  const text = $derived.by(() => {
    if (others.length) return 'Another of your spaces has it.';
    return app.status.state === 'syncing'
      ? 'This device is still syncing, and will show it as soon as it arrives.'
      : 'It may have been deleted for good, or not have reached this device yet.';
  });
</script>

{#if trashed}
  <Page title="In the trash" back={{ href: '/collections', label: 'Collections' }}>
    <Empty
      icon={Trash}
      title="“{app.reader.titleOf(trashed)}” was deleted"
      text="It can come back with all its records."
    >
      {#if app.mayChange(trashed)}
        <button class="button primary" onclick={() => restoreFromTrash(app, trashed)}>
          Restore
        </button>
      {/if}
    </Empty>
  </Page>
{:else}
  <Page title="Not found">
    <Empty icon={Compass} title="This list is not here" {text}>
      {#each others as other (other)}
        <a
          class="button primary"
          href="/spaces/{other.replica.space}/open?{new URLSearchParams({ next: `/${path}` })}"
        >
          Open it in <bdi>{nameOfSpace(other)}</bdi>
        </a>
      {/each}
      <a class="button" href="/collections">All collections</a>
    </Empty>
  </Page>
{/if}
