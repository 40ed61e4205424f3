<script lang="ts">
  import { sizeInWords } from '$lib/model/files/sizes';
  import { counted } from '$lib/model/text';
  import { FORMAT_LABELS } from '$lib/transfer/contents';
  import { addedInWords, changedIn, isUndecided, type Preview } from '$lib/transfer/preview';
  import { isWriter } from '$lib/model/roles';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import Activity from './Activity.svelte';
  import AudioChoice from './AudioChoice.svelte';
  import Chooser from './Chooser.svelte';
  import { Importer } from './importer.svelte';
  import Notes from './Notes.svelte';
  import Outcome from './Outcome.svelte';
  import Questions from './Questions.svelte';
  import Settings from './Settings.svelte';
  import Suggestions from './Suggestions.svelte';
  import Tallies from './Tallies.svelte';

  const app = useApp();
  const importer = $derived(Importer.of(app.workspace));
  const {
    files,
    name: chosen,
    preview,
    outcome,
    problem,
    activity,
    isWriting
  } = $derived(importer);

  const obstacle = $derived.by(() => {
    if (!preview || problem) return 'Nothing can be saved yet.';
    if (isUndecided(preview)) return 'Answer the question first.';
    return preview.tallies.length ? undefined : 'There is nothing to import.';
  });
  $effect(() => void (importer.largestFile = app.session.largestFile));

  let heading = $state<HTMLElement>();

  function effectOf({ tallies, isUpdate, bytes }: Preview): string {
    const [added, changed] = [addedInWords(tallies), isUpdate ? changedIn(tallies) : 0];
    if (!changed)
      return `Adds ${added || 'details to your records'}${bytes ? ` (${sizeInWords(bytes)})` : ''}.`;
    return `Changes ${counted(changed, 'record')}${added && `, and adds ${added}`}.`;
  }

  function lostInWords({ lostFiles }: Importer): string {
    return lostFiles.length
      ? counted(lostFiles.filter(({ name }) => name).length || 1, 'missing file')
      : '';
  }

  async function save(): Promise<void> {
    const lost = lostInWords(importer);
    await importer.save();
    if (importer.preview?.operations !== 0 || obstacle) return;
    app.toasts.show(lost ? `Put back ${lost}.` : 'All of it is already there. Nothing was added.');
    importer.choose([]);
  }
</script>

<Page title="Import" lead="Bring in playlists, a music library or any spreadsheet.">
  {#if outcome && !isWriting && !files.length}<Outcome
      {outcome}
      onundo={() => importer.undo()}
    />{/if}
  {#if !isWriter(app.space?.role)}
    <p class="note">
      You are a {app.space?.role} in this space. To import, go to
      <a href="/spaces">another space</a>.
    </p>
  {:else if !isWriting}
    <Chooser compact={files.length > 0} onchoose={(given) => importer.choose(given)} />
  {/if}

  {#if problem}
    <div class="note bad stack" role="alert">
      <p>
        {#if files.length}<strong><bdi>{chosen}</bdi> was not imported.</strong>{/if}
        {problem}
      </p>
      {#if preview}
        <p><button class="button" onclick={() => importer.choose(files)}>Start over</button></p>
      {/if}
    </div>
  {/if}

  {#if isWriting || (activity && !preview)}
    <Activity {importer} />
  {:else if preview}
    <section class="stack" aria-labelledby="preview" aria-busy={!!activity}>
      <div>
        <h2 id="preview" tabindex="-1" bind:this={heading}>Preview of <bdi>{chosen}</bdi></h2>
        <p class="muted">{preview.formats.map((format) => FORMAT_LABELS[format]).join(', ')}</p>
      </div>
      <Questions {importer} questions={preview.questions} onanswer={() => heading?.focus()} />
      <Suggestions {importer} tables={preview.tables} />
      {#if preview.audioBytes}<AudioChoice {importer} bytes={preview.audioBytes} />{/if}
      <Tallies tallies={preview.tallies} isUpdate={preview.isUpdate} />
      <Notes
        title="{preview.skipped.length.toLocaleString('en')} skipped"
        notes={preview.skipped}
      />
      <Notes
        title="{preview.warnings.length.toLocaleString('en')} to check"
        notes={preview.warnings}
      />
      <Settings {importer} {preview} />
    </section>
    <div class="action-bar">
      <button class="button primary" disabled={!!activity || !!obstacle} onclick={save}>
        Import
      </button>
      <button class="button" onclick={() => importer.choose([])}>Cancel</button>
      <small role="status">
        {#if activity}Reading…
        {:else if obstacle}{obstacle}
        {:else if !preview.operations && lostInWords(importer)}Puts back {lostInWords(importer)}.
        {:else if !preview.operations}There is nothing new.
        {:else}{effectOf(preview)}{/if}
      </small>
    </div>
  {/if}
</Page>

<style>
  h2 {
    outline: none;
  }

  .note {
    gap: var(--s2);
  }

  .action-bar {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }

  .action-bar .button {
    flex: none;
  }

  .action-bar small {
    display: -webkit-box;
    overflow: hidden;
    margin-left: var(--s1);
    line-height: 1.25;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
