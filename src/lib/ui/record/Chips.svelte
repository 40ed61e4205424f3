<script lang="ts">
  import { nameOf, type Kind } from '$lib/model/kind';
  import type { RecordId } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import Section from '../Section.svelte';

  /** Related records of one kind, as a compact row of links. */
  interface Props {
    title: string;
    kind: Kind;
    /** In any order, with any gaps and repeats. */
    ids: readonly (RecordId | undefined)[];
  }

  const { title, kind, ids }: Props = $props();
  const app = useApp();

  let most = $state(24);
  const records = $derived(app.listing(kind).among(ids));
</script>

{#if records.length}
  <Section {title}>
    <ul class="cluster">
      {#each records.slice(0, most) as record (record.id)}
        <li>
          <a class="chip" href={addressOf(app.reader, record)}>
            <bdi class="one-line">{nameOf(record)}</bdi>
          </a>
        </li>
      {/each}
      {#if records.length > most}
        <li>
          <button class="button quiet" onclick={() => (most *= 5)}>
            Show more ({(records.length - most).toLocaleString('en')})
          </button>
        </li>
      {/if}
    </ul>
  </Section>
{/if}

<style>
  li {
    display: flex;
    max-width: 100%;
  }
</style>
