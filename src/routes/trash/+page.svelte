<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { ownField, ownList } from '$lib/model/definitions/kinds';
  import { usersOf } from '$lib/model/definitions/usage';
  import type { StoredRecord } from '$lib/model/record';
  import { capitalised, counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Row from '$lib/ui/list/Row.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { eachRecord, named, restoreFromTrash } from '$lib/ui/record/trash';

  const app = useApp();

  const hasRows = ({ kind }: StoredRecord): boolean => !!app.schema.get(kind).kind.rows;

  const records = $derived(
    app.schema.storedKinds
      .flatMap((kind) => app.reader.stored(kind).filter(({ state }) => state === 'deleted'))
      .sort((a, b) => b.updated - a.updated)
  );
  // A record that has rows goes first, since it keeps the last of them from going.
  const own = $derived(
    records
      .filter((record) => app.mayChange(record) && app.mayRemove(record))
      .sort((a, b) => Number(hasRows(b)) - Number(hasRows(a)))
  );
  let purging = $state.raw<readonly StoredRecord[]>();

  function summaryOf({ kind, fields, updated }: StoredRecord): string {
    const day = new Date(updated).toLocaleDateString(undefined, { dateStyle: 'medium' });
    const host = kind === ownField.name && app.schema.find(String(fields.kind))?.kind.plural;
    return `${capitalised(app.schema.get(kind).kind.singular)}${host ? ` of ${host}` : ''} · ${day}`;
  }
</script>

<Page
  title="Trash"
  lead={records.length ? 'Deleted records stay here until you delete them for good.' : undefined}
>
  {#snippet actions()}
    {#if own.length}
      <button class="button" onclick={() => (purging = own)}>
        {own.length < records.length ? 'Empty my trash' : 'Empty trash'}
      </button>
    {/if}
  {/snippet}

  {#if records.length}
    <VirtualList items={records}>
      {#snippet row(record)}
        <Row {record} summary={summaryOf(record)} inert>
          {#if app.mayChange(record)}
            <button
              class="button quiet restore"
              title="Restore"
              onclick={() => restoreFromTrash(app, record)}
            >
              <Undo /><span>Restore</span>
            </button>
          {/if}
          {#if app.mayRemove(record)}
            <button
              class="icon-button"
              title="Delete for good"
              onclick={() => (purging = [record])}
            >
              <Trash /><span class="visually-hidden">Delete for good</span>
            </button>
          {/if}
        </Row>
      {/snippet}
    </VirtualList>
  {:else}
    <Empty
      icon={Trash}
      title="The trash is empty"
      text="Whatever you delete waits here, and can be restored just as it was."
    />
  {/if}
</Page>

{#if purging}
  {@const doomed = purging}
  <Confirm
    title="Delete {named(app, doomed)} for good?"
    action="Delete for good"
    onconfirm={() => app.act(eachRecord('purge', doomed), 'Deleted for good.')}
    onclose={() => (purging = undefined)}
  >
    <p>
      This erases {doomed.length > 1 ? 'them and their' : 'it and its'} parts from every device, and cannot
      be undone.
    </p>
    {#each doomed.filter(({ kind }) => kind === ownField.name || kind === ownList.name) as one (one.id)}
      {@const { length } = usersOf(app.reader.source, one).filter(
        ({ kind }) => kind !== ownField.name
      )}
      {#if length}
        <p class="note warn">
          <bdi>{named(app, [one])}</bdi> takes {counted(
            length,
            one.kind === ownList.name ? 'record' : 'value'
          )} with it.
        </p>
      {/if}
    {/each}
  </Confirm>
{/if}

<style>
  @media (max-width: 26rem) {
    .restore {
      padding-inline: var(--s1);
    }

    .restore > :global(svg) {
      display: none;
    }
  }
</style>
