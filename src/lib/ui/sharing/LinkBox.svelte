<script lang="ts">
  import type { Snippet } from 'svelte';
  import Copy from '@lucide/svelte/icons/copy';
  import Share from '@lucide/svelte/icons/share';
  import { useApp } from '../app.svelte';

  /** A link to pass on, by the clipboard or the system's share sheet. */
  interface Props {
    label: string;
    title: string;
    address: string;
    /** More buttons, at the end of the row. */
    children?: Snippet;
  }

  const { label, title, address, children }: Props = $props();
  const app = useApp();

  const url = $derived(location.origin + address);
  let box = $state<HTMLInputElement>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      app.toasts.show('Link copied.');
    } catch {
      // Plain http has no clipboard to write to, and a browser may refuse.
      box?.select();
      // eslint-disable-next-line baseline/use-baseline -- where it fails, the link is left selected
      app.toasts.show(document.execCommand('copy') ? 'Link copied.' : 'Copy the selected link.');
    }
  }

  function share(): void {
    // eslint-disable-next-line baseline/use-baseline -- the button is shown only where there is one
    navigator.share({ title, url }).catch((error: Error) => {
      if (error.name !== 'AbortError') void copy();
    });
  }
</script>

<div class="cluster">
  <input aria-label={label} readonly value={url} bind:this={box} onfocus={() => box?.select()} />
  <button class="button" onclick={copy}><Copy />Copy link</button>
  {#if 'share' in navigator}<button class="button" onclick={share}><Share />Share</button>{/if}
  {@render children?.()}
</div>

<style>
  input {
    flex: 1 1 18rem;
    text-overflow: ellipsis;
  }
</style>
