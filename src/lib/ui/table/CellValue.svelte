<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { readField } from '$lib/model/definitions/totals';
  import { fieldOf, type Kind } from '$lib/model/kind';
  import { membersOf, type StoredRecord } from '$lib/model/record';
  import { capitalised, counted } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import ChoiceTag from '../definitions/ChoiceTag.svelte';
  import { cellInWords, misfitInWords } from '../record/display';

  /** What a cell shows, on one line. */
  const { kind, record, name }: { kind: Kind; record: StoredRecord; name: string } = $props();
  const app = useApp();

  /** More than the widest column has room for. */
  const LONGEST = 300;

  const field = $derived(fieldOf(kind, name));
  const { value, misfit } = $derived(field ? readField(app.reader, record, [name, field]) : {});
  const words = $derived(cellInWords(app.reader, kind, record, name).slice(0, LONGEST));
</script>

{#if field && misfit}
  <bdi class="misfit one-line" title={capitalised(misfitInWords(field))}>
    {words}<span class="visually-hidden">, {misfitInWords(field)}</span>
  </bdi>
{:else if field?.own && 'choices' in field}
  <span class="tags">
    {#each membersOf(value) as id (id)}
      <ChoiceTag name={field.choices[id] ?? ''} hue={field.hues?.[id]} />
    {/each}
  </span>
{:else if value && field?.type === 'flag'}
  <span class="mark" role="img" aria-label="Yes"><Check /></span>
{:else if value && field?.type === 'rating'}
  <span class="mark" role="img" aria-label={counted(Number(value), 'star')}>{words}</span>
{:else if words}
  <bdi class="one-line">{words}</bdi>
{/if}

<style>
  .misfit {
    position: relative;
    color: var(--warn);
    text-decoration: underline dotted;
  }

  .tags {
    display: flex;
    gap: var(--s1);
    overflow: hidden;
  }

  .tags > :global(*) {
    flex: none;
    padding: 0 var(--s2);
    font-size: var(--small);
  }

  .mark {
    display: flex;
    overflow: hidden;
    color: var(--accent);
  }
</style>
