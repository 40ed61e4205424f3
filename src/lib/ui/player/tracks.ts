// A song as the player needs it: its audio, and a way to get at that.
import { audioOf } from '$lib/collections/music/audio';
import { song, type Song } from '$lib/collections/music/kinds';
import type { Queued } from '$lib/collections/music/queue';
import { withoutTags } from '$lib/collections/music/without-tags';
import { identityHeaders } from '$lib/device/browser/client';
import type { Workspace } from '$lib/device/browser/workspace';
import { RequestFailed } from '$lib/device/sync/transport';
import { fileOf, type Attachment } from '$lib/model/files/attachment';
import { faceOf } from '$lib/model/files/gallery';
import { fileAddress } from '$lib/model/files/protocol';
import { nameOf } from '$lib/model/kind';
import type { App } from '../app.svelte';

export interface Track {
  readonly workspace: Workspace;
  readonly song: Song;
  readonly artist: string;
  readonly audio: Attachment;
  readonly cover: Attachment | undefined;
}

/** Nothing if the song or its audio has gone, or its space is not open. It follows changes. */
export function trackOf(app: App, item: Omit<Queued, 'id'> | undefined): Track | undefined {
  const workspace = item && app.session.spaces.connection.workspaces.get(item.space);
  if (!workspace) return undefined;
  const { reader } = workspace.replica;
  const record = reader.get(song, item.song);
  const audio = record && audioOf(reader, record);
  if (!audio) return undefined;
  const artist = reader.linked(record, 'artist').map(nameOf).join();
  return { workspace, song: record, artist, audio, cover: faceOf(reader, record) };
}

export const isHeld = ({ workspace, audio }: Track): boolean =>
  workspace.files.isHeld(audio.fields.hash);

export function canStream({ workspace: { files, loop }, audio }: Track): boolean {
  const isOffline =
    !navigator.onLine ||
    (loop?.failure instanceof RequestFailed && loop.failure.kind === 'offline');
  return !isOffline && files.isUploaded(audio.fields.hash);
}

/** Until the device has looked through its files, any may be among them. */
export const isAvailable = (track: Track): boolean =>
  isHeld(track) || canStream(track) || !track.workspace.files.sync.hasLooked;

/** An `audio` element sends no headers of ours, so they go in the address. */
export const streamOf = ({ workspace: { replica, account }, audio }: Track): string =>
  `${fileAddress(replica.space, audio.fields.hash)}?${new URLSearchParams(identityHeaders(account))}`;

/** All of its sound, from the device or else from the server. */
export const bytesOf = ({ workspace, audio }: Track): Promise<Blob> =>
  workspace.files.open(fileOf(audio), audio.fields.name).then(withoutTags);
