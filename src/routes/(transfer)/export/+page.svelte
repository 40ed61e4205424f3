<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { playlist } from '$lib/collections/music/kinds';
  import { preference } from '$lib/model/definitions/kinds';
  import { isAttachment } from '$lib/model/files/attachment';
  import { sizeInWords } from '$lib/model/files/sizes';
  import { everyOf } from '$lib/model/source';
  import { capitalised, counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import Labelled from '$lib/ui/form/Labelled.svelte';
  import { lookOf } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { exportList, exportRecords, exportWithFiles } from '$lib/ui/transfer/exports';
  import PlaylistFormats from '$lib/ui/transfer/PlaylistFormats.svelte';

  const app = useApp();

  const everything = $derived.by(() => {
    // That includes lists in the trash, and kinds that only a newer version can show.
    const { source } = app.reader;
    return [...new Set(app.workspace.replica.view.kinds())]
      .filter((kind) => kind !== preference.name)
      .flatMap((kind) => source.find(everyOf(kind), ''))
      .filter(({ state }) => state !== 'merged');
  });
  const attachments = $derived(everything.filter(isAttachment));
  const bytes = $derived(
    [...new Map(attachments.map(({ fields }) => [fields.hash, fields.size])).values()].reduce(
      (sum, size) => sum + size,
      0
    )
  );
  /** From 0 to 1, while the zip is being made. */
  let progress = $state<number>();

  async function exportZip(): Promise<void> {
    if (progress !== undefined) return;
    progress = 0;
    await exportWithFiles(app, everything, (share) => (progress = share));
    progress = undefined;
  }

  const lists = $derived(
    app.schema.kinds
      .filter(({ noTable }) => !noTable)
      .map((kind) => ({ kind, count: app.reader.all(kind).length }))
      .filter(({ count }) => count)
  );
  const playlists = $derived(app.listing(playlist).records);
  let chosenId = $state<string>();
  const chosen = $derived(
    app.reader.get(playlist, chosenId) ?? app.reader.get(playlist, playlists[0]?.id)
  );
</script>

<Page title="Export" lead="Your records are yours. Take them anywhere, also offline.">
  {#if everything.length}
    <section class="patch stack">
      <h2>Everything</h2>
      <p>
        {counted(everything.length - attachments.length, 'record')} in one file, the trash included. It
        imports back into this account or any other.
      </p>
      <div class="cluster">
        {#if attachments.length}
          <button class="button primary" aria-disabled={progress !== undefined} onclick={exportZip}>
            <Download />Export everything with files
          </button>
        {/if}
        <button
          class="button"
          class:primary={!attachments.length}
          onclick={() => exportRecords(app, everything)}
        >
          <Download />Export everything as JSON
        </button>
      </div>
      {#if progress !== undefined}
        <progress aria-label="Files gathered" value={progress}></progress>
      {:else if attachments.length}
        <small>
          The first is a zip that also holds {counted(attachments.length, 'file')} ({sizeInWords(
            bytes
          )}). JSON leaves those out.
        </small>
      {/if}
    </section>
  {:else}
    <Empty
      icon={Download}
      title="Nothing to export yet"
      text="Whatever you add can be taken out here."
    >
      <a class="button" href="/import">Import a file</a>
    </Empty>
  {/if}

  {#if lists.length}
    <Section title="A list, for a spreadsheet">
      <ul class="card divided">
        {#each lists as { kind, count } (kind.name)}
          {@const Icon = lookOf(kind).icon}
          <li>
            <Icon />
            <span>
              <strong>{capitalised(kind.plural)}</strong>
              <small>{count.toLocaleString('en')}</small>
            </span>
            <button
              class="button"
              onclick={() => exportList(app, kind, app.listing(kind).records, 'csv')}
            >
              <Download /><span class="visually-hidden">{capitalised(kind.plural)} as</span> CSV
            </button>
            <button
              class="button"
              onclick={() => exportList(app, kind, app.listing(kind).records, 'xlsx')}
            >
              <span class="visually-hidden">{capitalised(kind.plural)} as</span> Excel
            </button>
          </li>
        {/each}
      </ul>
    </Section>
  {/if}

  {#if chosen}
    <Section title="A playlist, for a player">
      <div class="card padded stack">
        <Labelled label="Playlist">
          {#snippet children(ties)}
            <select {...ties} bind:value={() => chosen.id, (id) => (chosenId = id)}>
              {#each playlists as { id, fields } (id)}<option value={id}>
                  {fields.name}
                </option>{/each}
            </select>
          {/snippet}
        </Labelled>
        <PlaylistFormats playlist={chosen} />
      </div>
    </Section>
  {/if}
</Page>

<style>
  .patch {
    gap: var(--s3);
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--s2);
    padding: var(--s2) var(--s3) var(--s2) var(--s4);
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  li > span {
    flex: 1;
    min-width: 0;
    margin-left: var(--s1);
    overflow-wrap: anywhere;
  }

  li .button {
    flex: none;
    gap: var(--s1);
    padding-inline: var(--s3);
  }

  small {
    margin-left: var(--s1);
  }
</style>
