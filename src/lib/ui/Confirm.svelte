<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from './Dialog.svelte';

  /** Asks before something that cannot be undone. */
  interface Props {
    title: string;
    /** The label of the button that goes ahead. */
    action: string;
    onconfirm: () => void;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, onconfirm, onclose, children }: Props = $props();
</script>

<Dialog {title} {onclose}>
  {@render children()}
  <div class="cluster">
    <button
      class="button primary danger"
      onclick={() => {
        onconfirm();
        onclose();
      }}
    >
      {action}
    </button>
    <button class="button" onclick={onclose}>Cancel</button>
  </div>
</Dialog>
