<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { weighIn, type Pet } from '$lib/collections/pets/kinds';
  import { formatWeight, weightSeries } from '$lib/collections/pets/weight';
  import { formatDay } from '$lib/model/calendar';
  import { useApp } from '$lib/ui/app.svelte';
  import Row from '$lib/ui/list/Row.svelte';
  import VirtualList from '$lib/ui/list/VirtualList.svelte';
  import type { Query } from '$lib/ui/query.svelte';
  import PartDialog from '$lib/ui/record/PartDialog.svelte';
  import Section from '$lib/ui/Section.svelte';
  import WeightChart from './WeightChart.svelte';

  const { record, query }: { record: Pet; query: Query } = $props();
  const app = useApp();

  const FEW = 3;

  const series = $derived(weightSeries(app.reader.referring(weighIn, 'pet', record.id)));
  const weighIns = $derived(series.points.map((point) => point.record).reverse());
  let showsAll = $state(false);
</script>

<Section title="Weight">
  {#snippet actions()}
    {#if app.mayCreate(weighIn, record)}
      <button class="button quiet" onclick={() => query.set({ [weighIn.name]: 'new' })}>
        <Plus />Add weigh-in
      </button>
    {/if}
  {/snippet}
  {#if weighIns.length > 1}<WeightChart {series} />{/if}
  {#if weighIns.length}
    <VirtualList items={showsAll ? weighIns : weighIns.slice(0, FEW)}>
      {#snippet row(one)}
        <Row
          record={one}
          title={formatWeight(one.fields.weight, one.fields.unit)}
          summary={formatDay(one.fields.date)}
          onopen={() => query.set({ [weighIn.name]: one.id })}
        />
      {/snippet}
    </VirtualList>
    {#if weighIns.length > FEW}
      <div>
        <button class="button quiet" onclick={() => (showsAll = !showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${weighIns.length}`}
        </button>
      </div>
    {/if}
  {:else if !app.mayCreate(weighIn, record)}
    <p class="note muted">No weigh-ins yet.</p>
  {:else}
    <p class="note muted">Add a weigh-in in kg or lb. From the second on, they make a chart.</p>
  {/if}
</Section>

<PartDialog kind={weighIn} preset={{ pet: record.id, unit: series.unit }} {query} />
