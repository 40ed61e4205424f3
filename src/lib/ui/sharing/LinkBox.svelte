<script lang="ts">
  import type { Snippet } from 'svelte';
  import Copy from '@lucide/svelte/icons/copy';
  import Share from '@lucide/svelte/icons/share';
  import { useApp } from '../app.svelte';
  import { copyShown } from '../clipboard';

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

  const copy = (): Promise<void> => copyShown(app, 'Link', url, () => box?.select());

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
