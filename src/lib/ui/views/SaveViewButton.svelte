<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { savedView } from '$lib/model/definitions/saved-views';
  import { viewQuery } from '../addresses';
  import { useApp } from '../app.svelte';
  import type { ListView } from './list-view.svelte';
  import { settingsIn } from './settings';
  import ViewDialog from './ViewDialog.svelte';

  /** Appears once a list is shown in some way of its own. A word in the search box is not enough. */
  const { view }: { view: ListView } = $props();
  const app = useApp();

  const { saved } = $derived(view);
  const settings = $derived(settingsIn(view.query.search));
  const isChanged = $derived(!saved || settings !== settingsIn(viewQuery(app.reader, saved)));
  const isOffered = $derived(
    saved ? isChanged || app.mayChange(saved) : !/^(q=[^&]*)?$/.test(settings)
  );

  let isAsking = $state(false);
</script>

{#if isOffered && app.mayCreate(savedView)}
  <button class="button quiet" onclick={() => (isAsking = true)}>
    {#if isChanged}<Bookmark />Save view{:else}<Pencil />Edit view{/if}
  </button>
{/if}

{#if isAsking}<ViewDialog {view} current={saved} onclose={() => (isAsking = false)} />{/if}
