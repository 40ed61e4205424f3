<script lang="ts">
  import { cause } from '$lib/collections/causes/kinds';
  import { supportersOf } from '$lib/collections/causes/supporters';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Details from '$lib/ui/record/Details.svelte';
  import RecordLoader from '$lib/ui/record/RecordLoader.svelte';
  import RecordPage from '$lib/ui/record/RecordPage.svelte';
  import Section from '$lib/ui/Section.svelte';
  import JoinButton from '../JoinButton.svelte';

  const app = useApp();
</script>

<RecordLoader kind={cause}>
  {#snippet children(record)}
    {@const supporters = supportersOf(app.reader, record)}
    <RecordPage hasDetails {record} lead={counted(supporters.length, 'supporter')}>
      {#snippet actions()}<JoinButton {record} />{/snippet}
      <Details {record} />
      <Section title="Supporters">
        <ul class="card divided">
          {#each supporters as by (by.id)}
            <li class="cluster apart">
              <bdi class="label">{app.authorOf(by)}</bdi>
              {#if by === record}<small>Started it</small>{/if}
            </li>
          {/each}
        </ul>
        {#if !app.space}
          <p class="muted">
            Others can join a cause that is in a <a href="/spaces">shared space</a>.
          </p>
        {/if}
      </Section>
    </RecordPage>
  {/snippet}
</RecordLoader>

<style>
  li {
    padding: var(--s3) var(--s4);
  }
</style>
