<script lang="ts">
  import { bandersInWords, daysOf, sumOf } from '$lib/collections/banding/day';
  import { species, type BandingEntry } from '$lib/collections/banding/kinds';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import Figures from '$lib/ui/Figures.svelte';

  const app = useApp();

  const inWords = (entries: readonly BandingEntry[] = []): string =>
    `${counted(sumOf(entries), 'bird')} · ${bandersInWords(entries)}`;
</script>

<RecordLoader kind={species}>
  {#snippet children(record)}
    {@const days = new Map(daysOf(app.reader, record))}
    <RecordPage hasDetails {record} lead={record.fields.code}>
      {#if days.size}
        <Figures
          figures={[
            { label: 'Banded', value: sumOf([...days.values()].flat()).toLocaleString() },
            { label: 'Days', value: days.size.toLocaleString() },
            {
              label: 'Best day',
              value: Math.max(...[...days.values()].map(sumOf)).toLocaleString()
            }
          ]}
        />
      {/if}
      <Details {record} except={['code']} />
      <Section title="Reports">
        <Rows
          records={[...days.keys()]}
          summaryOf={(day) => inWords(days.get(day))}
          none="None has been banded yet."
        />
      </Section>
    </RecordPage>
  {/snippet}
</RecordLoader>
