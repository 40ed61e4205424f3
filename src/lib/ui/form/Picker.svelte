<script lang="ts" module>
  import type { Create } from '$lib/model/mutation';
  import type { RecordId } from '$lib/model/record';

  export interface Picked {
    readonly id: RecordId;
    readonly name: string;
    /** What makes the record, if it is new. */
    readonly creation: readonly Create[];
  }
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { nameOf, type Kind } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { nameKey } from '$lib/model/text';
  import { useApp } from '../app.svelte';
  import SearchBox from '../list/SearchBox.svelte';
  import Badge from '../record/Badge.svelte';
  import { summaryOf } from '../record/display';
  import { Highlight } from './highlight.svelte';
  import { findOrCreate } from './naming';

  /** Finds one record of a kind, however many there are. */
  interface Props {
    kind: Kind;
    label?: string;
    /** Offers to create a record with the typed name. */
    creates?: boolean;
    /** Lists nothing until it is used, for a place on a page that has more to show. */
    folded?: boolean;
    /** Only records that pass are offered. */
    only?: (record: StoredRecord) => boolean;
    /** A remark that takes the place of a record's summary. */
    remarkOn?: (record: StoredRecord) => string | undefined;
    onpick: (picked: Picked) => void;
  }

  const { kind, label, creates, folded, only, remarkOn, onpick }: Props = $props();
  const app = useApp();
  const id = $props.id();
  const highlight = new Highlight(id);

  const MOST = 8;

  let text = $state('');
  let isBrowsing = $state(false);
  const typed = $derived(text.trim());
  const found = $derived(
    folded && !typed && !isBrowsing ? undefined : app.listing(kind).search(typed)
  );
  const records = $derived(found?.best(MOST, only) ?? []);
  const offersNew = $derived(
    !!creates && !!typed && !records.some((one) => nameKey(nameOf(one)) === nameKey(typed))
  );
  const count = $derived(records.length + Number(offersNew));

  function choose(index: number): void {
    const record = records[index];
    const picked = record
      ? { id: record.id, name: nameOf(record), creation: [] }
      : { ...findOrCreate(app.reader, kind, typed), name: typed };
    [text, isBrowsing, highlight.index] = ['', false, -1];
    onpick(picked);
  }
</script>

<div class="picker stack">
  <SearchBox
    {...highlight.attributes(count)}
    label={label ?? `Find ${creates ? 'or create ' : ''}${kind.plural}`}
    bind:value={text}
    oninput={(event) => (highlight.index = event.currentTarget.value ? 0 : -1)}
    onclick={() => (isBrowsing = !isBrowsing)}
    onkeydown={(event) => {
      if (event.key === 'ArrowDown' || event.key === 'Escape') isBrowsing = event.key !== 'Escape';
      highlight.press(event, count, choose);
    }}
  />
  {#if count}
    <div {id} class="card divided" role="listbox" aria-label="Matches" tabindex="-1">
      {#each { length: count }, index}
        {@const record = records[index]}
        <button
          id={highlight.idOf(index)}
          type="button"
          role="option"
          tabindex="-1"
          aria-selected={index === highlight.index}
          onmousedown={(event) => event.preventDefault()}
          onclick={() => choose(index)}
        >
          {#if record}
            <Badge {record} />
            <span class="text">
              <bdi class="label one-line">{app.reader.titleOf(record)}</bdi>
              <small class="one-line">{remarkOn?.(record) ?? summaryOf(app.reader, record)}</small>
            </span>
          {:else}
            <span class="icon-button"><Plus /></span>
            <span class="text label one-line">Create {kind.singular} “{typed}”</span>
          {/if}
        </button>
      {/each}
    </div>
  {/if}
  <small role="status">
    {#if found && found.size > MOST + 1}
      {found.size.toLocaleString('en')} to choose from. Type to narrow them down.
    {:else if !count && (typed || isBrowsing || !folded)}
      {creates ? `Type a name to create the first ${kind.singular}.` : `No ${kind.singular} found.`}
    {/if}
  </small>
</div>

<style>
  .picker {
    gap: 0;
  }

  [role='listbox'] {
    margin-block: var(--s2);
    overflow: hidden;
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--s3);
    width: 100%;
    min-height: 3.5rem;
    padding-inline: var(--s3);
    text-align: left;
  }

  .text {
    min-width: 0;
  }

  button:hover,
  [aria-selected='true'] {
    background: var(--accent-soft);
  }

  [aria-selected='true'] {
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
