<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { bandersInWords, entriesOf } from '$lib/collections/banding/day';
  import { bandingEntry, report, species } from '$lib/collections/banding/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Row from '$lib/ui/list/Row.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import { Query } from '$lib/ui/query.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import PartDialog from '$lib/ui/record/PartDialog.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import QuickEntry from '../QuickEntry.svelte';
  import Totals from '../Totals.svelte';
  import AsText from './AsText.svelte';

  const app = useApp();
  const query = new Query();
</script>

<RecordLoader kind={report}>
  {#snippet children(record)}
    {@const entries = entriesOf(app.reader, record)}
    {@const { account, date } = app.collections.shownOf(record)}
    <RecordPage {record} lead="Banding report">
      {#snippet actions()}<AsText {record} />{/snippet}
      {#snippet more()}<button class="button quiet" onclick={() => print()}>
          <Printer />Print
        </button>{/snippet}

      {#if account}<p class="account" dir="auto">{account}</p>{/if}
      <QuickEntry {date} />
      {#if entries.length}
        <Section title="Totals">
          <Totals {entries} />
          <p class="muted">Banders: {bandersInWords(entries)}</p>
        </Section>
        <div class="screen-only">
          <Section title="Entries">
            <VirtualList items={entries}>
              {#snippet row(entry)}
                {@const { count, bander } = entry.fields}
                {@const isOwn = app.mayChange(entry)}
                <Row
                  record={entry}
                  title="{count} × {app.reader.get(species, entry.fields.species)?.fields.name}"
                  summary={bander}
                  inert={!isOwn}
                  onopen={isOwn ? () => query.set({ [bandingEntry.name]: entry.id }) : undefined}
                />
              {/snippet}
            </VirtualList>
          </Section>
        </div>
      {/if}
    </RecordPage>
    <PartDialog kind={bandingEntry} preset={{ report: record.id }} {query} />
  {/snippet}
</RecordLoader>

<style>
  .account {
    white-space: pre-wrap;
  }
</style>
