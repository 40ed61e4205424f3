<script lang="ts" generics="T">
  import { untrack, type Snippet } from 'svelte';
  import { inWords } from '../spaces/requests';

  /** Shows what the server answers. An answer stays while a newer one is on its way. */
  interface Props {
    ask: () => Promise<T>;
    children: Snippet<[T]>;
  }

  const { ask, children }: Props = $props();

  let outcome = $state.raw<{ answer: T } | { problem: string }>();
  let latest = 0;

  export async function refresh(): Promise<void> {
    const turn = ++latest;
    const next = await ask().then(
      (answer) => ({ answer }),
      (error) => ({ problem: inWords(error) })
    );
    if (turn === latest) outcome = next;
  }

  void untrack(refresh);
</script>

{#if !outcome}
  <p class="note muted">Asking the server…</p>
{:else if 'answer' in outcome}
  {@render children(outcome.answer)}
{:else}
  <div class="note cluster apart">
    {outcome.problem}
    <button class="button" onclick={refresh}>Try again</button>
  </div>
{/if}
