<script lang="ts">
  import { faceOf } from '$lib/model/files/gallery';
  import { groupsOf } from '$lib/model/groups';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '../addresses';
  import { useApp } from '../app.svelte';
  import VirtualList from '../list/VirtualList.svelte';
  import Badge from '../record/Badge.svelte';
  import { summaryOf } from '../record/display';
  import Thumbnail from './Thumbnail.svelte';

  /** Records as a grid of their pictures, however many there are. */
  interface Props {
    records: readonly StoredRecord[];
    /** Says something else about each, and leads somewhere else. */
    describe?: (record: StoredRecord) => { title: string; summary: string; href: string };
  }

  const { records, describe = usual }: Props = $props();
  const app = useApp();

  const [LEAST_WIDTH, GAP, TEXT_HEIGHT] = [150, 12, 60];
  let width = $state(0);
  const columns = $derived(Math.max(2, Math.floor((width + GAP) / (LEAST_WIDTH + GAP))));
  const rows = $derived(
    Array.from(groupsOf(records, columns), (some, index) => ({ id: `${index}`, some }))
  );

  function usual(record: StoredRecord): { title: string; summary: string; href: string } {
    const { reader, schema, collections } = app;
    const summary = summaryOf(reader, record, collections.hiddenIn(schema.get(record.kind).kind));
    return { title: reader.titleOf(record), summary, href: addressOf(reader, record) };
  }
</script>

<div bind:clientWidth={width} style:--row="{(width + GAP) / columns - GAP + TEXT_HEIGHT}px">
  <VirtualList items={rows} isPlain mostWhole={30}>
    {#snippet row({ some })}
      <div class="tiles" style:--columns={columns} style:gap="{GAP}px">
        {#each some as record (record.id)}
          {@const picture = faceOf(app.reader, record)}
          {@const { title, summary, href } = describe(record)}
          <div class="tile">
            <div class="face">
              {#if picture}<Thumbnail {picture} />{:else}<Badge {record} large />{/if}
            </div>
            <a class="name one-line" dir="auto" {href}>{title}</a>
            <small class="one-line" dir="auto">{summary}</small>
          </div>
        {/each}
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    align-items: start;
  }
  .tile {
    position: relative;
    line-height: 1.3;
  }
  .face {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    aspect-ratio: 1;
    margin-bottom: var(--s1);
    border-radius: var(--radius-large);
    background: var(--sunk);
  }
  a,
  small {
    padding-inline: var(--s1);
    text-align: left;
  }
  a {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
    outline: none;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: var(--radius-large);
  }
  a:focus-visible::after {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
