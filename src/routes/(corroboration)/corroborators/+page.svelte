<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import { corroborations } from '$lib/collections/corroboration/corroborators';
  import { counted } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Page from '$lib/ui/Page.svelte';
  import PlaceTabs from '$lib/ui/shell/PlaceTabs.svelte';
  import ClaimCard from '../claims/ClaimCard.svelte';
  import WhoCanRead from '../claims/WhoCanRead.svelte';
  import Groups from '$lib/ui/list/Groups.svelte';

  const app = useApp();

  const groups = $derived(corroborations(app.reader, (one) => app.isMine(one)));
</script>

<PlaceTabs />
<Page
  title="Find corroborators"
  lead="Contacts that others have left on the subjects of your claims."
>
  {#if !app.space}
    <p class="note">
      This space is yours alone. Others’ claims are in a <a href="/spaces">shared space</a>.
    </p>
  {/if}
  {#if groups.length}
    <Groups
      {groups}
      headingOf={({ subject, silent }) => ({
        key: subject.id,
        title: subject.fields.name,
        href: addressOf(app.reader, subject),
        remark: silent ? `${counted(silent, 'other claim')} without a contact` : undefined
      })}
    >
      {#snippet children({ reachable })}
        {#each reachable as record (record.id)}
          <ClaimCard {record} />
        {:else}
          <p class="note muted">Nobody has left a contact yet.</p>
        {/each}
      {/snippet}
    </Groups>
  {:else}
    <Empty
      icon={Users}
      title="You have made no claim"
      text="Once you have, those who say the same and want to be reached appear here."
    >
      <a class="button" href="/claims">Go to claims</a>
    </Empty>
  {/if}
  <WhoCanRead />
</Page>
