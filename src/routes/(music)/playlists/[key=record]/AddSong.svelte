<script lang="ts">
  import { song, type Entry, type Playlist, type Song } from '$lib/collections/music/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Picker, { type Picked } from '$lib/ui/form/Picker.svelte';
  import { addNewSong, addToPlaylist } from '../../adding';

  const { list, entries }: { list: Playlist; entries: readonly Entry[] } = $props();
  const app = useApp();

  const present = $derived(new Set(entries.map(({ fields }) => fields.song)));
  let box = $state<HTMLElement>();
  let repeated = $state.raw<Song>();

  function answer(chosen?: Song): void {
    repeated = undefined;
    box?.querySelector('input')?.focus();
    if (chosen)
      void addToPlaylist(app, { id: list.id, name: list.fields.name, creation: [] }, [chosen]);
  }

  function onpick(picked: Picked): void {
    const chosen = app.reader.get(song, picked.id);
    if (present.has(picked.id)) repeated = chosen;
    else answer(chosen);
    if (picked.creation.length) void addNewSong(app, list, picked);
  }
</script>

<div bind:this={box}>
  <Picker
    kind={song}
    label="Add song"
    folded
    creates={app.mayCreate(song)}
    remarkOn={({ id }) => (present.has(id) ? 'Already in this playlist' : undefined)}
    {onpick}
  />
</div>

{#if repeated}
  <div class="note warn cluster apart">
    <p role="alert">“<bdi>{repeated.fields.name}</bdi>” is already in this playlist.</p>
    <div class="cluster">
      <button class="button primary" onclick={() => answer(repeated)}>Add again</button>
      <button class="button" onclick={() => answer()}>Cancel</button>
    </div>
  </div>
{/if}
