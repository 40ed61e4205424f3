<script lang="ts">
  import type { Snippet } from 'svelte';
  import X from '@lucide/svelte/icons/x';

  /** A modal dialog, open for as long as it is rendered. */
  interface Props {
    title: string;
    /** Without it, the dialog has to be answered. */
    onclose?: () => void;
    children: Snippet;
  }

  const { title, onclose, children }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('input, select, textarea')?.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }
</script>

<dialog
  {@attach show}
  aria-labelledby={id}
  oncancel={(event) => {
    // A file input's `cancel` bubbles up to here.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose?.();
  }}
  onclose={({ currentTarget: dialog }) => {
    // Browsers close it anyway at a second Escape.
    if (dialog.isConnected && !dialog.open) dialog.showModal();
  }}
>
  <div class="stack">
    <header>
      <h2 {id}>{title}</h2>
      {#if onclose}
        <button class="icon-button" type="button" aria-label="Close" onclick={onclose}>
          <X />
        </button>
      {/if}
    </header>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    --bottom: calc(-1 * var(--s5));
    width: min(100%, 32rem);
    max-width: none;
    max-height: 92dvh;
    margin: auto auto 0;
    padding: var(--s4) var(--s4) calc(var(--s5) + env(safe-area-inset-bottom));
    border: 1px solid var(--line);
    border-radius: var(--radius-large) var(--radius-large) 0 0;
    background: var(--paper);
    color: inherit;
    box-shadow: var(--shadow);
    overscroll-behavior: contain;
    scroll-padding-bottom: 5rem;
    animation: rise 160ms ease-out;
  }

  dialog::backdrop {
    background: rgb(28 20 14 / 0.55);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--target);
  }

  @keyframes rise {
    from {
      translate: 0 1.5rem;
    }
  }

  @media (min-width: 34rem) {
    dialog {
      max-height: 84dvh;
      margin-top: 8dvh;
      margin-bottom: auto;
      padding-inline: var(--s5);
      border-radius: var(--radius-large);
    }
  }
</style>
