<script lang="ts">
  import type { Snippet } from 'svelte';
  import Copy from '@lucide/svelte/icons/copy';
  import { useApp } from '$lib/ui/app.svelte';
  import { copyShown } from '$lib/ui/clipboard';

  /** What the server keeps only a hash of, and so is shown this once. */
  interface Props {
    label: string;
    secret: string;
    ondone: () => void;
    /** More ways to keep it. */
    children?: Snippet;
  }

  const { label, secret, ondone, children }: Props = $props();
  const app = useApp();

  let box = $state<HTMLElement>();
  let isCopied = $state(false);

  async function copy(): Promise<void> {
    await copyShown(app, label, secret, () => box && getSelection()?.selectAllChildren(box));
    isCopied = true;
  }
</script>

<output aria-label={label} tabindex="-1" bind:this={box} {@attach (shown) => shown.focus()}>
  {secret}
</output>
<div class="cluster">
  <button class="button" onclick={copy}><Copy />{isCopied ? 'Copy again' : 'Copy'}</button>
  {@render children?.()}
  <button class="button primary" onclick={ondone}>Done</button>
</div>

<style>
  output {
    padding: var(--s4) var(--s2);
    border: 1.5px dashed var(--edge);
    border-radius: var(--radius);
    background: var(--card);
    font:
      600 1rem/1.5 ui-monospace,
      monospace;
    text-align: center;
    line-break: anywhere;
  }
</style>
