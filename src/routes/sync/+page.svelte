<script lang="ts">
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import InstallCard from '$lib/ui/shell/InstallCard.svelte';
  import { Describer } from './describe';
  import EachSpace from './EachSpace.svelte';
  import FileStorage from './FileStorage.svelte';
  import Missing from './Missing.svelte';
  import Overwritten from './Overwritten.svelte';
  import Persistence from './Persistence.svelte';
  import Refused from './Refused.svelte';
  import Status from './Status.svelte';
  import Steps from './Steps.svelte';
  import UnsentFiles from './UnsentFiles.svelte';

  const app = useApp();

  const SHOWN = 20;

  const waiting = $derived(app.account ? [...app.snapshot.waiting] : []);
  const describer = $derived(new Describer(app.reader));
</script>

<Page title="Sync">
  <Status />
  {#each app.session.spaces.all as workspace (workspace)}<Refused {workspace} />{/each}
  <Missing />
  <Overwritten />

  {#if waiting.length}
    <Section title="Waiting to be sent">
      <ol class="card divided">
        {#each waiting.slice(0, SHOWN) as { n, ops } (n)}
          <li><Steps {ops} {describer} /></li>
        {/each}
        {#if waiting.length > SHOWN}
          <li class="muted">And {counted(waiting.length - SHOWN, 'more change')}.</li>
        {/if}
      </ol>
    </Section>
  {/if}

  <UnsentFiles />
  <EachSpace />

  {#if app.session.local === 'leave'}
    <div class="note cluster apart">
      Records that were made here before you logged in are kept apart.
      <button class="button" onclick={() => app.session.amend({ local: 'bring' })}>
        Add them to this account
      </button>
    </div>
  {/if}

  <FileStorage />
  <Persistence />
  <InstallCard />
</Page>

<style>
  li {
    padding: var(--s3) var(--s4);
  }
</style>
