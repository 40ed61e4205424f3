<script lang="ts">
  import { ownField, ownList } from '$lib/model/definitions/kinds';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import KindLoader from '$lib/ui/list/KindLoader.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import type { PageProps } from './$types';
  import BuiltInFields from './BuiltInFields.svelte';
  import ListDialog from './ListDialog.svelte';
  import NewField from '$lib/ui/definitions/NewField.svelte';
  import OwnFields from './OwnFields.svelte';

  const { params }: PageProps = $props();
  const app = useApp();

  let isEditingList = $state(false);
</script>

<KindLoader path={params.kind}>
  {#snippet children(kind)}
    {@const list = app.reader.get(ownList, kind.list?.id)}
    <Page
      title="Fields"
      lead="What you keep about each {kind.singular}{list ? ', besides its name' : ''}."
      back={{ href: listAddress(kind), label: capitalised(kind.plural) }}
      narrow
    >
      {#snippet actions()}
        {#if list && app.mayChange(list)}
          <button class="button" onclick={() => (isEditingList = true)}>List settings</button>
        {/if}
      {/snippet}
      <OwnFields {kind} />
      {#if app.mayCreate(ownField)}
        <Section title="Add a field"><NewField {kind} /></Section>
      {:else}
        <p class="note">You are a viewer in this space, and cannot change its fields.</p>
      {/if}
      {#if !list}<BuiltInFields {kind} />{/if}
    </Page>
    {#if list && isEditingList}<ListDialog {list} onclose={() => (isEditingList = false)} />{/if}
  {/snippet}
</KindLoader>
