<script lang="ts">
  import Section from '../Section.svelte';
  import type { Outline } from './outline';

  /** What anyone can read of a published record. */
  const { outline }: { outline: Outline } = $props();

  const { facts, texts, lists, listsFirst } = $derived(outline);
</script>

{#snippet listed()}
  {#each lists as { heading, items }, index (index)}
    <Section title={heading}>
      <ol class="card divided" class:numbered={!listsFirst}>
        {#each items as { title, detail }, index (index)}
          <li>
            <div>
              <p class="label"><bdi>{title}</bdi></p>
              {#if detail}<small><bdi>{detail}</bdi></small>{/if}
            </div>
          </li>
        {/each}
      </ol>
    </Section>
  {/each}
{/snippet}

{#if facts.length}
  <dl class="cluster">
    {#each facts as { label, words }, index (index)}
      <div>
        <dt><small>{label}</small></dt>
        <dd class="label" dir="auto">{words}</dd>
      </div>
    {/each}
  </dl>
{/if}
{#if listsFirst}{@render listed()}{/if}
{#each texts as { label, words }, index (index)}
  {#if listsFirst || texts.length > 1}
    <Section title={label}><p class="text" dir="auto">{words}</p></Section>
  {:else}
    <p class="text" dir="auto">{words}</p>
  {/if}
{/each}
{#if !listsFirst}{@render listed()}{/if}

<style>
  dl {
    gap: var(--s3) var(--s6);
  }

  .text {
    font-size: 1.0625rem;
    white-space: pre-wrap;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--s3);
    padding: var(--s3) var(--s4);
    counter-increment: item;
  }

  .numbered li::before {
    content: counter(item);
    flex: none;
    min-width: 1.5rem;
    color: var(--muted);
    font-size: var(--small);
    font-variant-numeric: tabular-nums;
  }
</style>
