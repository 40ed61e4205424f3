<script lang="ts">
  import type { Snippet } from 'svelte';
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Merge from '@lucide/svelte/icons/merge';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { goto } from '$app/navigation';
  import type { StoredRecord } from '$lib/model/record';
  import { isPublishable } from '$lib/model/rules/publish';
  import { capitalised, counted } from '$lib/model/text';
  import { addressOf, listAddress } from '../addresses';
  import { useApp } from '../app.svelte';
  import Files from '../files/Files.svelte';
  import Page from '../Page.svelte';
  import CopyDialog from '../sharing/CopyDialog.svelte';
  import Publication from '../sharing/Publication.svelte';
  import PublishButton from '../sharing/PublishButton.svelte';
  import Badge from './Badge.svelte';
  import DeleteButton from './DeleteButton.svelte';
  import Details from './Details.svelte';
  import MergeDialog from './MergeDialog.svelte';
  import Referrers from './Referrers.svelte';
  import Unsynced from './Unsynced.svelte';

  /** What every record's page has: its name, and all that the account's role lets it do with it. */
  interface Props {
    record: StoredRecord;
    lead?: string;
    /** Buttons before "Edit", for what the record is there for. */
    firstActions?: Snippet;
    /** Buttons after "Edit". */
    actions?: Snippet;
    /** Buttons that are seldom needed, at the foot of the page. */
    more?: Snippet;
    /** The foot is far away, so what it holds goes before the page's content. */
    isLong?: boolean;
    /** Its content has `Details`, which shows the own fields along with the others. */
    hasDetails?: boolean;
    children: Snippet;
  }

  const {
    record,
    lead,
    firstActions,
    actions: own,
    more,
    isLong,
    hasDetails,
    children
  }: Props = $props();
  const app = useApp();

  const { kind } = $derived(app.schema.get(record.kind));
  const list = $derived(listAddress(kind));
  const mayChange = $derived(app.mayChange(record));
  const hasPublicPage = $derived(isPublishable(app.schema.get(record.kind)));
  let isMerging = $state(false);
  let isCopying = $state(false);

  const credit = $derived.by(() => {
    if (!app.isMine(record)) {
      const author = app.authorOf(record);
      return author ? `Added by ${author}` : 'Added anonymously';
    }
    return kind.anonymous ? 'Added by you, which the others cannot see' : 'Added by you';
  });
</script>

{#snippet added()}
  {#if !hasDetails}<Details {record} onlyOwn />{/if}
  <Referrers {record} own />
  <Files {record} />
{/snippet}

{#snippet footer()}
  <footer class="cluster apart screen-only" class:early={isLong}>
    <div class="cluster">
      {@render more?.()}
      {#if mayChange && app.mayRemove(record)}
        <button class="button quiet" onclick={() => (isMerging = true)}><Merge />Merge</button>
      {/if}
      {#if app.session.spaces.shared.length}
        <button class="button quiet" onclick={() => (isCopying = true)}>
          <FolderInput />Copy or move
        </button>
      {/if}
    </div>
    {#if app.space}<small><bdi>{credit}</bdi></small>{/if}
    <Unsynced id={record.id} spelled />
  </footer>
{/snippet}

<Page
  title={app.reader.titleOf(record)}
  lead={lead || capitalised(kind.singular)}
  back={{ href: list, label: capitalised(kind.plural) }}
>
  {#snippet badge()}<Badge {record} large />{/snippet}
  {#snippet actions()}
    {#if firstActions}<div class="first cluster">{@render firstActions()}</div>{/if}
    {#if mayChange}
      <a class="button soft" href="{addressOf(app.reader, record)}/edit"><Pencil />Edit</a>
    {/if}
    {@render own?.()}
    {#if hasPublicPage}<PublishButton {record} />{/if}
    <DeleteButton {record} ondeleted={() => goto(list)} />
  {/snippet}

  {#if record.reviews && mayChange}
    <p class="note warn screen-only">
      {counted(record.reviews.length, 'value')} here gave way to another. <a href="/sync">Review</a>
    </p>
  {/if}
  {#if hasPublicPage}<Publication {record} />{/if}
  {#if isLong}{@render footer()}{@render added()}{/if}
  {@render children()}
  {#if !isLong}{@render added()}{@render footer()}{/if}
</Page>

{#if isMerging}<MergeDialog {record} onclose={() => (isMerging = false)} />{/if}
{#if isCopying}<CopyDialog {record} onclose={() => (isCopying = false)} />{/if}

<style>
  /* Several of them are a line of their own on a phone, so that the rest stay together. */
  @media (max-width: 36rem) {
    .first:has(> :global(:nth-child(2))) {
      width: 100%;
    }
  }

  footer {
    padding-top: var(--s2);
    border-top: 1.5px dashed var(--line);
  }

  .early {
    margin-top: calc(-1 * var(--s3));
    padding-block: 0 var(--s2);
    border-top: 0;
    border-bottom: 1.5px dashed var(--line);
  }

  footer > div {
    gap: 0;
    margin-left: calc(-1 * var(--s3));
  }
</style>
