<script lang="ts">
  import type { SpaceFiles, UnsentFile } from '$lib/device/files/space-files';
  import { storageProblem } from '$lib/device/store/problem';
  import { sizeInWords } from '$lib/model/files/sizes';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import Confirm from '$lib/ui/Confirm.svelte';
  import { download } from '$lib/ui/download';
  import { whyNotOpened } from '$lib/ui/files/opening';
  import Section from '$lib/ui/Section.svelte';

  /** The files, of all spaces, that exist only on this device. */
  const app = useApp();
  const id = $props.id();
  const SHOWN = 20;

  interface Listed {
    readonly files: SpaceFiles;
    readonly file: UnsentFile;
  }

  const rank = ({ file }: Listed): number => (file.refusal ? 2 : Number(file.sent > 0));
  const all = $derived(
    (app.account ? app.session.spaces.all : [])
      .flatMap(({ files }) => files.unsent.map((file): Listed => ({ files, file })))
      .sort((a, b) => rank(b) - rank(a))
  );
  let discarding = $state.raw<Listed>();

  async function saveCopy({ files, file }: Listed): Promise<void> {
    await files.open(file, file.name).then(
      (blob) => download(file.name ?? '', blob.type, blob),
      (error) => app.toasts.problem(whyNotOpened(error))
    );
  }
</script>

{#if all.length}
  <Section title="Files waiting">
    <ul class="card divided">
      {#each all.slice(0, SHOWN) as listed, index (listed.file.space + listed.file.hash)}
        {@const { name, size, sent, refusal } = listed.file}
        <li class="stack">
          <div class="cluster apart">
            <bdi class="label one-line" id="{id}-{index}">{name}</bdi>
            <small>{sent ? `${sizeInWords(sent)} of ` : ''}{sizeInWords(size)}</small>
          </div>
          {#if refusal}
            <p class="note warn">{refusal} It stays on this device.</p>
          {:else}
            <progress aria-labelledby="{id}-{index}" max={size || 1} value={sent}></progress>
          {/if}
          {#if refusal || app.status.state !== 'syncing'}
            <div class="buttons cluster">
              <button
                class="button quiet"
                aria-describedby="{id}-{index}"
                onclick={() => saveCopy(listed)}
              >
                Save a copy
              </button>
              {#if refusal}
                <button
                  class="button quiet danger"
                  aria-describedby="{id}-{index}"
                  onclick={() => (discarding = listed)}
                >
                  Discard
                </button>
              {/if}
            </div>
          {/if}
        </li>
      {/each}
      {#if all.length > SHOWN}<li class="muted">
          And {counted(all.length - SHOWN, 'more file')}.
        </li>{/if}
    </ul>
  </Section>
{/if}

{#if discarding}
  {@const { file } = discarding}
  <Confirm
    title="Discard this file?"
    action="Discard"
    onconfirm={() =>
      app.workspace.connection
        .discardFile(file)
        .catch((error) => app.toasts.problem(storageProblem(error)))}
    onclose={() => (discarding = undefined)}
  >
    <p>
      The server does not have <bdi>“{file.name}”</bdi>, so it will be lost. Save a copy first to
      keep it.
    </p>
  </Confirm>
{/if}

<style>
  li {
    gap: var(--s2);
    padding: var(--s3) var(--s4);
  }
  .apart {
    flex-wrap: nowrap;
  }
  small {
    flex: none;
  }
  progress {
    width: 100%;
    accent-color: var(--good);
  }
  .buttons {
    gap: 0;
    margin: calc(-1 * var(--s2)) calc(-1 * var(--s3));
  }
</style>
