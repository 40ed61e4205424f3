<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { isBlocking, type Question } from '$lib/transfer/options';
  import type { Importer } from './importer.svelte';

  interface Props {
    importer: Importer;
    questions: readonly Question[];
    onanswer: () => void;
  }

  const { importer, questions, onanswer }: Props = $props();

  /** Those that hold the import up come first, since a phone shows one at a time. */
  const ordered = $derived(
    [...questions].sort((a, b) => Number(isBlocking(b)) - Number(isBlocking(a)))
  );

  function answer({ option, table }: Question, value: string): void {
    if (table)
      void importer.readTableWith(table, {
        headerRow: importer.optionsOf(table).headerRow,
        kind: value
      });
    else void importer.readWith({ ...importer.options, [option]: value });
    onanswer();
  }
</script>

{#each ordered as question (question.option + question.table)}
  <div class="note warn">
    <fieldset>
      <legend>{question.text}</legend>
      <div class="cluster">
        {#each question.choices as { value, label } (value)}
          {@const isUsed = value === question.assumed}
          <button class="button" class:used={isUsed} onclick={() => answer(question, value)}>
            {#if isUsed}<Check /><span class="visually-hidden">In use:</span>{/if}{label}
          </button>
        {/each}
      </div>
    </fieldset>
  </div>
{/each}

<style>
  legend {
    margin-bottom: var(--s3);
    font-weight: 600;
  }

  .button {
    max-width: 100%;
    font-weight: 500;
    text-align: start;
    overflow-wrap: anywhere;
  }

  .used {
    border-color: var(--accent);
  }
</style>
