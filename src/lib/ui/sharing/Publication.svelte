<script lang="ts">
  import { faceOf } from '$lib/model/files/gallery';
  import { publicAddress } from '$lib/model/public';
  import type { StoredRecord } from '$lib/model/record';
  import { isWriter } from '$lib/model/roles';
  import { useApp } from '../app.svelte';
  import LinkBox from './LinkBox.svelte';

  /** Says that a record is public, with its link, for as long as the server has it so. */
  const { record }: { record: StoredRecord } = $props();
  const app = useApp();

  const { kind } = $derived(app.schema.get(record.kind));
  const username = $derived(
    app.space
      ? app.space.members.find(({ id, role }) => id === record.author && isWriter(role))?.username
      : app.account?.username
  );
  const slug = $derived(
    app.session.spaces.current.replica.view.confirmed.get(record.id)?.published
  );
</script>

{#snippet pictures()}
  {#if app.isMine(record) && app.mayChange(record) && (record.publishedPictures || faceOf(app.reader, record))}
    <label class="tick">
      <input
        type="checkbox"
        checked={record.publishedPictures}
        onchange={({ currentTarget: { checked } }) =>
          app.act([{ op: 'publish', id: record.id, pictures: checked }])}
      />
      Show its pictures on the public page
    </label>
  {/if}
{/snippet}

{#snippet unpublish()}
  {#if app.mayChange(record)}
    <button
      class="button soft"
      onclick={() => app.act([{ op: 'unpublish', id: record.id }], 'Unpublished.')}
    >
      Unpublish
    </button>
  {/if}
{/snippet}

{#if username && app.session.publishing && (record.published || slug)}
  <div class="card padded stack screen-only">
    {#if !record.published}
      <p>Its public page comes down as soon as this device has synced.</p>
    {:else if !slug}
      <p>Its public page goes up as soon as this device has synced.</p>
      {@render pictures()}
      <div>{@render unpublish()}</div>
    {:else}
      {@const address = publicAddress(username, kind, slug)}
      <p>
        <b>Published.</b> Anyone can find it and read it, with every change from now on.
        <a href={address} data-sveltekit-reload>See what they see</a>
      </p>
      {@render pictures()}
      <LinkBox label="Public link" title={app.reader.titleOf(record)} {address}>
        {@render unpublish()}
      </LinkBox>
    {/if}
  </div>
{/if}

<style>
  .card {
    gap: var(--s3);
  }
</style>
