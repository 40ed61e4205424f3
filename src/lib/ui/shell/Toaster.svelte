<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { useApp } from '../app.svelte';
  import type { Toast } from '../toasts.svelte';

  const { toasts } = useApp();

  const SHOWN_MS = { plain: 6_000, withAction: 15_000 };

  /** The toast that the pointer or the focus is on. It waits for as long as that lasts. */
  let attended = $state.raw<Toast>();

  $effect(() => {
    const toast = toasts.current;
    if (!toast || toast.isProblem || attended === toast) return;
    const timer = setTimeout(
      () => toasts.dismiss(),
      SHOWN_MS[toast.action ? 'withAction' : 'plain']
    );
    return () => clearTimeout(timer);
  });

  function act(): void {
    const action = toasts.current?.action;
    toasts.dismiss();
    action?.run();
  }

  /** The toast is far away by Tab, so the usual key for undoing reaches it too. */
  function onkeydown(event: KeyboardEvent): void {
    const isTyping = event.target instanceof Element && event.target.matches('input, textarea');
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
    if (isUndo && !isTyping && toasts.current?.action?.label === 'Undo') act();
  }
</script>

<svelte:window {onkeydown} />

<div
  class="toaster screen-only"
  role="status"
  onpointerover={() => (attended = toasts.current)}
  onpointerout={() => (attended = undefined)}
  onfocusin={() => (attended = toasts.current)}
  onfocusout={() => (attended = undefined)}
>
  {#key toasts.current}
    {#if toasts.current}
      {@const { message, action, isProblem } = toasts.current}
      <div class="toast" class:bad={isProblem}>
        <p>{message}</p>
        {#if action}<button class="button quiet" onclick={act}>{action.label}</button>{/if}
        {#if action || isProblem}
          <button class="icon-button" aria-label="Dismiss" onclick={() => toasts.dismiss()}>
            <X />
          </button>
        {/if}
      </div>
    {/if}
  {/key}
</div>

<style>
  .toaster {
    position: fixed;
    inset: auto var(--s3) calc(var(--bottom) + var(--s3));
    z-index: 4;
    display: flex;
    justify-content: center;
    /* A tap on the message goes through to the page under it. */
    pointer-events: none;
  }

  :global(body:has(main .action-bar, .floating)) .toaster {
    bottom: calc(var(--bottom) + 4.75rem);
  }

  .toast {
    display: flex;
    align-items: center;
    max-width: 34rem;
    min-height: 3rem;
    padding-inline: var(--s4) var(--s1);
    border-radius: var(--radius);
    outline: 1px solid transparent;
    background: var(--ink);
    color: var(--paper);
    box-shadow: var(--shadow);
    animation: rise 160ms ease-out;
  }

  .bad {
    background: var(--danger);
  }

  p {
    display: -webkit-box;
    margin: var(--s2) var(--s3) var(--s2) 0;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 5;
    line-clamp: 5;
  }

  .toast button {
    flex: none;
    background: none;
    color: inherit;
    outline-color: currentColor;
    outline-offset: -4px;
    text-decoration: underline;
    pointer-events: auto;
  }

  @keyframes rise {
    from {
      translate: 0 0.75rem;
    }
  }

  @media (min-width: 56rem) {
    .toaster {
      left: 16rem;
    }
  }
</style>
