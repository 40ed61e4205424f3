<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import Empty from '$lib/ui/Empty.svelte';
  import Cards from '../Cards.svelte';
  import Preview from '../Preview.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  const title = $derived(data.narrowed ? `Published ${data.narrowed}` : 'Explore');
  const description = 'What people on this server have published, newest first.';
</script>

<Preview {title} {description} />

<header>
  <h1><bdi>{title}</bdi></h1>
  <p class="muted">{description}</p>
</header>
{#if data.shelf.cards.length}
  <Cards shelf={data.shelf} signed />
{:else}
  <Empty
    icon={Globe}
    title="Nothing is published yet"
    text="Open one of your playlists, and press Publish to put it here."
  >
    <a class="button primary" href="/">Open Satchel</a>
  </Empty>
{/if}
