<script lang="ts">
  import { component, gearCategory, type Component } from '$lib/collections/gear/kinds';
  import { formatGrams, totalOf } from '$lib/collections/gear/totals';
  import { groupUnder } from '$lib/collections/grouping';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Figures from '$lib/ui/Figures.svelte';
  import Groups from '$lib/ui/list/Groups.svelte';

  const app = useApp();

  function figuresOf(
    components: readonly Component[]
  ): { label: string; value: string; remark?: string }[] {
    const [weight, price] = [totalOf(components, 'weight'), totalOf(components, 'price')];
    const hidden = app.collections.hiddenIn(component);
    return [
      {
        of: 'weight',
        label: 'Total weight',
        value: formatGrams(weight.sum),
        remark: weight.unknown ? `${weight.unknown} not weighed` : undefined
      },
      {
        of: 'price',
        label: 'Total cost',
        value: price.sum.toLocaleString(undefined, { minimumFractionDigits: 2 }),
        remark: price.unknown ? `${price.unknown} without a price` : undefined
      }
    ].filter(({ of }) => !hidden.includes(of));
  }
</script>

<ListPage kind={component}>
  {#snippet list(records)}
    <div class="stack" style:--gap="var(--s5)">
      <Figures figures={figuresOf(records)} />
      <Groups
        groups={groupUnder(records, ({ fields }) => app.reader.get(gearCategory, fields.category))}
        headingOf={([category, its]) => ({
          key: category?.id,
          title: category?.fields.name ?? 'No category',
          href: category && addressOf(app.reader, category),
          remark: figuresOf(its)
            .map(({ value }) => value)
            .join(' · ')
        })}
      >
        {#snippet children([, its])}<Rows records={its} />{/snippet}
      </Groups>
    </div>
  {/snippet}
</ListPage>
