<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { song, type Song } from '$lib/collections/music/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Section from '$lib/ui/Section.svelte';
  import AddButton from './AddButton.svelte';

  interface Props {
    title: string;
    songs: readonly Song[];
    /** The query string with which a new song would belong here. */
    preset?: string;
  }

  const { title, songs, preset }: Props = $props();
  const app = useApp();
</script>

<Section {title}>
  {#snippet actions()}
    {#if preset && app.mayCreate(song)}<a class="button quiet" href="/songs/new?{preset}">
        <Plus />New song
      </a>{/if}
  {/snippet}
  <Rows records={app.listing(song).among(songs.map(({ id }) => id))} none="No songs yet.">
    {#snippet rowActions(one)}<AddButton songs={[one]} inRow />{/snippet}
  </Rows>
</Section>
