<script lang="ts">
  import { bytesHeld } from '$lib/device/files/budget';
  import { attachmentsIn } from '$lib/device/files/survey';
  import { storageProblem } from '$lib/device/store/problem';
  import type { FileUsage } from '$lib/model/files/protocol';
  import { sizeInWords } from '$lib/model/files/sizes';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';

  /** What files take, here and on the server. Someone without any does not see it. */
  const app = useApp();
  const id = $props.id();
  const { connection, client, account } = app.workspace;

  const hasFiles = $derived(
    app.session.spaces.all.some(({ replica }) => attachmentsIn(replica.view).length)
  );
  /** The figures are read again whenever this changes. */
  const counts = $derived(
    app.session.spaces.all
      .map(({ files }) => [files.sync.found.held.size, files.unsent.length])
      .join()
  );
  const phase = $derived(app.status.state);
  let keepsAll = $state(!!connection.keepsAllFiles.get());
  let here = $state<number>();
  let onServer = $state.raw<FileUsage>();

  const report = (error: unknown): void => app.toasts.problem(storageProblem(error));
  const measure = async (): Promise<number> =>
    (here = await bytesHeld(connection.fileDatabase, account ?? ''));

  $effect(() => {
    if (hasFiles && counts) measure().catch(report);
  });

  $effect(() => {
    if (!hasFiles || !account || phase === 'offline') return;
    // The line is left out while the server cannot be asked.
    client
      .call((api) => api.files.usage.query())
      .then(
        (usage) => (onServer = usage),
        () => undefined
      );
  });

  async function keepAll(isOn: boolean): Promise<void> {
    connection.keepsAllFiles.set((keepsAll = isOn) || undefined);
    await connection.reviewFiles();
    await measure();
  }

  async function freeUp(): Promise<void> {
    const before = await measure();
    await keepAll(false);
    await app.files.sync.trim(0);
    await connection.reviewFiles();
    const freed = before - (await measure());
    app.toasts.show(freed > 0 ? `Freed ${sizeInWords(freed)}.` : 'There is nothing to free up.');
  }
</script>

{#if hasFiles && here !== undefined}
  <Section title="Files">
    <div class="card padded stack">
      <dl class="cluster">
        <div>
          <dt><small>On this device</small></dt>
          <dd class="label">{sizeInWords(here)}</dd>
        </div>
        {#if onServer}
          <div>
            <dt><small>On the server</small></dt>
            <dd class="label">{sizeInWords(onServer.used)} of {sizeInWords(onServer.limit)}</dd>
          </div>
        {/if}
      </dl>
      {#if account}
        <div>
          <label class="tick label">
            <input
              type="checkbox"
              role="switch"
              aria-describedby="{id}-keep"
              checked={keepsAll}
              onchange={({ currentTarget }) => keepAll(currentTarget.checked).catch(report)}
            />
            Keep all files on this device
          </label>
          <small id="{id}-keep">
            Otherwise a file comes when you open it, and stays while there is room. Thumbnails are
            always here.
          </small>
        </div>
        <div class="cluster">
          <button
            class="button"
            aria-describedby="{id}-free"
            onclick={() => freeUp().catch(report)}
          >
            Free up space
          </button>
          <small id="{id}-free">Removes only what the server has too.</small>
        </div>
      {/if}
    </div>
  </Section>
{/if}

<style>
  dl {
    gap: var(--s3) var(--s6);
  }
</style>
