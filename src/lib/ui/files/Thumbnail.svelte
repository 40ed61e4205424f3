<script lang="ts">
  import { untrack } from 'svelte';
  import type { Workspace } from '$lib/device/browser/workspace';
  import type { Attachment } from '$lib/model/files/attachment';
  import { useApp } from '../app.svelte';
  import { knownAddress, thumbnailAddress } from './thumbnails';

  /** Fills its parent. */
  interface Props {
    picture: Attachment;
    /** For a picture that the page also shows elsewhere. */
    isDecoration?: boolean;
    /** Its space, if that may not be the current one. */
    workspace?: Workspace;
  }

  const { picture, isDecoration, workspace }: Props = $props();
  const app = useApp();

  const {
    caption,
    name,
    placeholder,
    thumbnail: hash = '',
    thumbnailSize: size = 0
  } = $derived(picture.fields);
  const files = $derived(workspace?.files ?? app.files);
  /** When this changes, a thumbnail that could not be read may be there. */
  const whereabouts = $derived(app.session && [files.isHeld(hash), files.isUploaded(hash)].join());
  let src = $derived(knownAddress(files, hash));

  $effect(() => {
    const wanted = hash;
    void whereabouts;
    if (untrack(() => src)) return;
    thumbnailAddress(files, { hash, size }).then(
      (address) => void (wanted === hash && (src = address)),
      // The placeholder stays, until a sync has brought it to the device.
      () => undefined
    );
  });
</script>

{#if src}
  <img {src} alt={isDecoration ? '' : (caption ?? name)} draggable="false" />
{:else}
  <span style:background={placeholder} title={isDecoration ? undefined : (caption ?? name)}></span>
{/if}

<style>
  img,
  span {
    display: block;
    width: 100%;
    height: 100%;
    min-height: 0;
    border-radius: inherit;
    object-fit: cover;
  }
  span {
    opacity: 0.6;
  }
</style>
