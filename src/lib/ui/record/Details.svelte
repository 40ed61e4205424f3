<script lang="ts">
  import { readField } from '$lib/model/definitions/totals';
  import { isLink } from '$lib/model/fields';
  import { membersOf, type StoredRecord } from '$lib/model/record';
  import { capitalised, counted } from '$lib/model/text';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import ChoiceTag from '../definitions/ChoiceTag.svelte';
  import { linkFor, misfitInWords, readingInWords } from './display';

  /** The fields that a record has, with links where they lead somewhere. */
  interface Props {
    record: StoredRecord;
    except?: readonly string[];
    /** For a page that shows the built-in fields in its own way. */
    onlyOwn?: boolean;
  }

  const { record, except = [], onlyOwn }: Props = $props();
  const app = useApp();

  const { kind } = $derived(app.schema.get(record.kind));
  const left = $derived(['name', ...except, ...app.collections.hiddenIn(kind)]);
  const facts = $derived(
    Object.entries(kind.fields)
      .filter(([name, field]) => !field.internal && !left.includes(name) && (field.own || !onlyOwn))
      .map(([name, field]) => {
        const reading = readField(app.reader, record, [name, field]);
        return { name, field, ...reading, words: readingInWords(app.reader, field, reading) };
      })
      .filter(({ words }) => words)
  );
</script>

{#if facts.length}
  <dl class="card padded">
    {#each facts as { name, field, value, misfit, words } (name)}
      {@const href = linkFor(field, value)}
      <div class:wide={words.length > 14}>
        <dt><small><bdi>{field.label}</bdi></small></dt>
        <dd>
          {#if misfit}
            <p dir="auto">{misfit}</p>
            <small class="misfit">{capitalised(misfitInWords(field))}</small>
          {:else if isLink(field)}
            {#each app.reader.linked(record, name) as other (other.id)}
              <a href={addressOf(app.reader, other)}><bdi>{app.reader.titleOf(other)}</bdi></a>
            {/each}
          {:else if field.own && 'choices' in field}
            <span class="tags">
              {#each membersOf(value) as id (id)}
                <ChoiceTag name={field.choices[id] ?? ''} hue={field.hues?.[id]} />
              {/each}
            </span>
          {:else if field.type === 'rating'}
            <p class="stars" role="img" aria-label={counted(Number(value), 'star')}>{words}</p>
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

  .tags {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1);
    min-width: 0;
    padding-top: 0.125rem;
  }

  .stars {
    color: var(--accent);
    letter-spacing: 0.08em;
  }

  .misfit {
    align-self: center;
    padding-inline: var(--s2);
    border-radius: var(--s2);
    background: var(--warn-soft);
    color: var(--ink);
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
