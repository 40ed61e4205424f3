<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { StoredRecord } from '$lib/model/record';
  import { entryAddress } from '../addresses';
  import { useApp } from '../app.svelte';

  const { record }: { record: StoredRecord } = $props();
  const app = useApp();

  function publish(): void {
    const { id } = record;
    if (app.account) void app.act([{ op: 'publish', id }], 'Published.', [{ op: 'unpublish', id }]);
    else {
      const run = (): Promise<void> => goto(entryAddress('/signup', page.url));
      app.toasts.show('Publishing takes an account.', { label: 'Sign up', run });
    }
  }
</script>

{#if !record.published && app.session.publishing && app.isMine(record) && app.mayChange(record)}
  <button class="button" onclick={publish}><Globe />Publish</button>
{/if}
