<script lang="ts">
  import { entry, playlist } from '$lib/collections/music/kinds';
  import type { RecordId, StoredRecord } from '$lib/model/record';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Picker, { type Picked } from '$lib/ui/form/Picker.svelte';
  import { named } from '$lib/ui/record/trash';
  import { addToPlaylist } from './adding';

  /** Asks for the playlist, and once more if it already has some of the songs. */
  interface Props {
    songs: readonly StoredRecord[];
    onadded?: () => void;
    onclose: () => void;
  }

  const { songs, onadded, onclose }: Props = $props();
  const app = useApp();

  let picked = $state.raw<Picked>();

  function notIn(list: RecordId): StoredRecord[] {
    const there = new Set(
      app.reader.referring(entry, 'playlist', list).map(({ fields }) => fields.song)
    );
    return songs.filter(({ id }) => !there.has(id));
  }

  function remarkOn({ id }: StoredRecord): string {
    const count = counted(app.reader.referring(entry, 'playlist', id).length, 'song');
    return notIn(id).length
      ? count
      : `${count} · already has ${songs.length > 1 ? 'these' : 'this one'}`;
  }

  async function add(list: Picked, chosen: readonly StoredRecord[]): Promise<void> {
    const added = onadded;
    onclose();
    if (await addToPlaylist(app, list, chosen)) added?.();
  }
</script>

<Dialog title="Add {named(app, songs)} to a playlist" {onclose}>
  {#if picked}
    {@const list = picked}
    {@const fresh = notIn(list.id)}
    <p role="alert">
      {songs.length > 1
        ? `${counted(songs.length - fresh.length, 'of these is', 'of these are')}`
        : 'This song is'}
      already in “<bdi>{list.name}</bdi>”.
    </p>
    <div class="cluster" {@attach (row) => row.querySelector('button')?.focus()}>
      {#if fresh.length}
        <button class="button primary" onclick={() => add(list, fresh)}>Add only the others</button>
      {/if}
      <button class="button" onclick={() => add(list, songs)}>Add again</button>
      <button class="button" onclick={onclose}>Cancel</button>
    </div>
  {:else}
    <Picker
      kind={playlist}
      creates
      only={(list) => app.mayCreate(entry, list)}
      {remarkOn}
      onpick={(list) => (notIn(list.id).length < songs.length ? (picked = list) : add(list, songs))}
    />
  {/if}
</Dialog>
