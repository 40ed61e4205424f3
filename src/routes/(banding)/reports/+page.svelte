<script lang="ts">
  import { catchInWords, entriesOf } from '$lib/collections/banding/day';
  import { bandingEntry, report } from '$lib/collections/banding/kinds';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { today } from '$lib/ui/today';
  import QuickEntry from './QuickEntry.svelte';
  import Totals from './Totals.svelte';

  const app = useApp();

  const todays = $derived(app.reader.withKey(report, { date: today() }));
</script>

<ListPage kind={report}>
  {#snippet overview()}
    {#if todays || app.mayCreate(bandingEntry)}
      <Section title="Today">
        {#snippet actions()}
          {#if todays}<a class="button quiet" href={addressOf(app.reader, todays)}>
              Open today’s report
            </a>{/if}
        {/snippet}
        <QuickEntry date={today()} />
        {#if todays}<Totals entries={entriesOf(app.reader, todays)} />{/if}
      </Section>
    {/if}
  {/snippet}
  {#snippet list(records)}
    <Rows {records} summaryOf={(one) => catchInWords(entriesOf(app.reader, one))} />
  {/snippet}
</ListPage>
