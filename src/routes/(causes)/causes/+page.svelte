<script lang="ts">
  import { cause, causeCategory, type Cause } from '$lib/collections/causes/kinds';
  import { supportersOf } from '$lib/collections/causes/supporters';
  import { groupUnder } from '$lib/collections/grouping';
  import { counted } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import FilterChips from '$lib/ui/list/FilterChips.svelte';
  import Groups from '$lib/ui/list/Groups.svelte';
  import JoinButton from './JoinButton.svelte';

  const app = useApp();

  const isSupported = (one: Cause): boolean =>
    supportersOf(app.reader, one).some((by) => app.isMine(by));

  function summaryOf(one: Cause): string {
    const names = supportersOf(app.reader, one).map((by) =>
      app.isMine(by) ? 'you' : app.authorOf(by)
    );
    return `${counted(names.length, 'supporter')}: ${names.join(', ')}`;
  }
</script>

<ListPage kind={cause} filters={{ mine: isSupported }}>
  {#snippet overview(query)}
    {#if app.listing(cause).records.length}
      <FilterChips
        {query}
        name="mine"
        label="Show"
        options={[
          ['', 'All causes'],
          ['yes', 'My causes']
        ]}
      />
    {/if}
  {/snippet}
  {#snippet list(records)}
    <Groups
      groups={groupUnder(records, ({ fields }) => app.reader.get(causeCategory, fields.category))}
      headingOf={([category]) => ({
        key: category?.id,
        title: category?.fields.name ?? 'No category',
        href: category && addressOf(app.reader, category)
      })}
    >
      {#snippet children([, its])}
        <Rows records={its} {summaryOf}>
          {#snippet rowActions(record)}<JoinButton {record} inRow />{/snippet}
        </Rows>
      {/snippet}
    </Groups>
  {/snippet}
</ListPage>
