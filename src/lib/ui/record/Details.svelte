<script lang="ts">
  import { isLink } from '$lib/model/fields';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import { linkFor, valueInWords } from './display';

  /** The fields that a record has, with links where they lead somewhere. */
  const { record, except = [] }: { record: StoredRecord; except?: readonly string[] } = $props();
  const app = useApp();

  const facts = $derived(
    Object.entries(app.schema.get(record.kind).kind.fields)
      .filter(([name, field]) => name !== 'name' && !field.internal && !except.includes(name))
      .map(([name, field]) => ({
        name,
        field,
        words: valueInWords(app.reader, field, record.fields[name])
      }))
      .filter(({ words }) => words)
  );
</script>

{#if facts.length}
  <dl class="card padded">
    {#each facts as { name, field, words } (name)}
      {@const href = linkFor(field, record.fields[name])}
      <div class:wide={words.length > 14}>
        <dt><small>{field.label}</small></dt>
        <dd>
          {#if isLink(field)}
            {#each app.reader.linked(record, name) as other (other.id)}
              <a href={addressOf(app.reader, other)}><bdi>{app.reader.titleOf(other)}</bdi></a>
            {/each}
          {:else if href}
            <a {href} target={/^http/i.test(href) ? '_blank' : undefined} rel="noopener noreferrer">
              {words}
            </a>
          {:else}
            <p dir="auto">{words}</p>
          {/if}
        </dd>
      </div>
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 8.5rem), 1fr));
    gap: var(--s3) var(--s4);
  }

  .wide {
    grid-column: 1 / -1;
  }

  dd {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1) var(--s4);
    font-weight: 500;
  }

  p {
    white-space: pre-wrap;
  }

  a {
    position: relative;
    font-weight: 600;
  }

  /* As tall as a thumb, without spreading the lines. */
  a::after {
    content: '';
    position: absolute;
    inset: -0.65rem -0.5rem;
  }

  @media (min-width: 44rem) {
    .wide {
      grid-column: span 2;
    }
  }
</style>
