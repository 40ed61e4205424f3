import { v7 as newId } from 'uuid';
import type { Playlist } from '$lib/collections/music/kinds';
import { appended } from '$lib/collections/music/playlists';
import type { StoredRecord } from '$lib/model/record';
import type { App } from '$lib/ui/app.svelte';
import type { Picked } from '$lib/ui/form/Picker.svelte';
import { eachRecord, named } from '$lib/ui/record/trash';

/** Puts songs at the end of a playlist, which may be new, as one step with one Undo. */
export function addToPlaylist(
  app: App,
  list: Picked,
  songs: readonly StoredRecord[]
): Promise<boolean> {
  const entries = appended(
    app.reader,
    list.id,
    songs.map(({ id }) => id),
    newId
  );
  const ops = [...list.creation, ...entries];
  return app.act(ops, `Added ${named(app, songs)} to “${list.name}”.`, eachRecord('delete', ops));
}

/** Creates a song and its entry in one mutation, so that neither arrives without the other. */
export function addNewSong(app: App, list: Playlist, song: Picked): Promise<boolean> {
  const ops = [...song.creation, ...appended(app.reader, list.id, [song.id], newId)];
  const done = `Created “${song.name}” and added it to “${list.fields.name}”.`;
  return app.act(ops, done, eachRecord('delete', ops));
}
