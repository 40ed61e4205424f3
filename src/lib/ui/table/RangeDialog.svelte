<script lang="ts">
  import { countOf, type Kind } from '$lib/model/kind';
  import { counted } from '$lib/model/text';
  import Omissions from '../bulk/Omissions.svelte';
  import Dialog from '../Dialog.svelte';
  import type { Question } from './ranges.svelte';

  /** Names what does not fit, and offers new rows, before anything is saved. */
  const { kind, question, onclose }: { kind: Kind; question: Question; onclose: () => void } =
    $props();

  const { verb, omissions, cells, added, answer } = $derived(question);
  const rest = $derived(omissions.length ? ' what fits' : '');
</script>

<Dialog title={verb} {onclose}>
  {#if added}
    <p>This goes past the last row. The rows after it can become {countOf(added, kind)}.</p>
  {/if}
  {#if omissions.length}
    <Omissions
      title={cells || added ? 'This will be left out:' : 'Nothing was changed:'}
      {omissions}
    />
  {/if}
  <div class="cluster action-bar">
    {#if cells || added}
      <!-- svelte-ignore a11y_autofocus -->
      <button class="button primary" autofocus onclick={() => answer(true)}>
        {added ? `Add ${counted(added, 'row')} and paste${rest}` : verb + rest}
      </button>
    {/if}
    {#if cells && added}
      <button class="button" onclick={() => answer(false)}>Paste without new rows</button>
    {/if}
    <button class="button" onclick={onclose}>Cancel</button>
  </div>
</Dialog>
