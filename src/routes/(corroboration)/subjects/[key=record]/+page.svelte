<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { newestFirst } from '$lib/collections/corroboration/corroborators';
  import { claim, subject } from '$lib/collections/corroboration/kinds';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import ClaimCard from '../../claims/ClaimCard.svelte';
  import WhoCanRead from '../../claims/WhoCanRead.svelte';

  const app = useApp();
</script>

<RecordLoader kind={subject}>
  {#snippet children(record)}
    {@const claims = newestFirst(app.reader.referring(claim, 'subject', record.id))}
    <RecordPage {record} lead={counted(claims.length, 'claim')}>
      {#snippet actions()}
        {#if app.mayCreate(claim, record)}
          <a class="button" href="/claims/new?subject={record.id}"><Plus />Add claim</a>
        {/if}
      {/snippet}
      <div class="stack" style:--gap="var(--s3)">
        {#each claims as one (one.id)}
          <ClaimCard record={one} />
        {:else}
          <p class="note muted">No claims yet.</p>
        {/each}
      </div>
      <WhoCanRead />
    </RecordPage>
  {/snippet}
</RecordLoader>
