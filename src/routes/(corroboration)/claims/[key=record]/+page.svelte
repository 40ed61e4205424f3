<script lang="ts">
  import { claim, subject } from '$lib/collections/corroboration/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Chips from '$lib/ui/record/Chips.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import ClaimCard from '../ClaimCard.svelte';
  import WhoCanRead from '../WhoCanRead.svelte';

  const app = useApp();
</script>

<RecordLoader kind={claim}>
  {#snippet children(record)}
    <RecordPage {record} lead={app.isMine(record) ? 'Your claim' : 'An anonymous claim'}>
      <ClaimCard {record} isAlone />
      <Chips title="Subject" kind={subject} ids={[record.fields.subject]} />
      <WhoCanRead />
    </RecordPage>
  {/snippet}
</RecordLoader>
