<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { song, type Song } from '$lib/collections/music/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Section from '$lib/ui/Section.svelte';
  import AddButton from './AddButton.svelte';
  import PlayButtons from './PlayButtons.svelte';
  import PlayFromHere from './PlayFromHere.svelte';

  interface Props {
    title: string;
    songs: readonly Song[];
    /** The query string with which a new song would belong here. */
    preset?: string;
    /** The page's "Play" is for other songs. */
    isAside?: boolean;
  }

  const { title, songs, preset, isAside }: Props = $props();
  const app = useApp();

  const records = $derived(app.listing(song).among(songs.map(({ id }) => id)) as Song[]);
</script>

<Section {title}>
  {#snippet actions()}
    {#if !isAside}<PlayButtons songs={records} />{/if}
    {#if preset && app.mayCreate(song)}<a class="button quiet" href="/songs/new?{preset}">
        <Plus />New song
      </a>{/if}
  {/snippet}
  <Rows {records} none="No songs yet.">
    {#snippet rowActions(one)}<PlayFromHere song={one} songs={records} /><AddButton
        songs={[one]}
        inRow
      />{/snippet}
  </Rows>
</Section>
