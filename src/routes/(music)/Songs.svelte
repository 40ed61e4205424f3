<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Song } from '$lib/collections/music/kinds';
  import Rows from '$lib/ui/list/Rows.svelte';
  import { byName } from '$lib/ui/record/words';
  import Section from '$lib/ui/Section.svelte';
  import AddButton from './AddButton.svelte';

  interface Props {
    title: string;
    songs: readonly Song[];
    /** The query string with which a new song would belong here. */
    preset?: string;
  }

  const { title, songs, preset }: Props = $props();
</script>

<Section {title}>
  {#snippet actions()}
    {#if preset}<a class="button quiet" href="/songs/new?{preset}"><Plus />New song</a>{/if}
  {/snippet}
  <Rows records={byName(songs)} none="No songs yet.">
    {#snippet rowActions(song)}<AddButton songs={[song]} inRow />{/snippet}
  </Rows>
</Section>
