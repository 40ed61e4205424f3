<script lang="ts">
  import { v7 as newId } from 'uuid';
  import { bandingEntry, species } from '$lib/collections/banding/kinds';
  import { entryFor, type Typed } from '$lib/collections/banding/quick-entry';
  import { Remembered } from '$lib/device/browser/remembered';
  import { storageName } from '$lib/device/browser/workspace';
  import type { Day } from '$lib/model/calendar';
  import { useApp } from '$lib/ui/app.svelte';
  import { focusProblem } from '$lib/ui/form/focus';
  import { remaining } from '$lib/ui/form/problems';
  import ValueInput from '$lib/ui/form/ValueInput.svelte';

  /** Four letters and Enter record a bird. A code that is new asks for the name of its species. */
  const { date }: { date: Day } = $props();
  const app = useApp();

  const lastBander = new Remembered<string>(`${storageName(app.account?.id)}:bander`);
  const bander = lastBander.get() ?? (app.account?.displayName || app.account?.username) ?? '';

  let form = $state<HTMLFormElement>();
  let typed = $state<Typed>({ code: '', name: '', count: '1', bander });
  let problems = $state.raw<Partial<Typed>>({});
  let isBusy = false;

  const code = $derived(typed.code.trim().toUpperCase());
  const known = $derived(app.reader.withKey(species, { code }));
  const isNew = $derived(!known && !species.fields.code.problem(code));
  const begun = $derived(
    code && code.length < 4
      ? app
          .listing(species)
          .search(code)
          .best(6, ({ fields }) => String(fields.code).startsWith(code))
      : []
  );

  const entryNow = (): ReturnType<typeof entryFor> =>
    entryFor(app.reader, date, { ...typed, name: isNew ? typed.name : '' }, newId);

  function recheck(): void {
    problems = remaining(problems, () => entryNow().problems);
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    const entry = entryNow();
    problems = entry.problems;
    if (!entry.ops.length) return focusProblem(form);

    isBusy = true;
    // The next bird may be typed while this one is being written.
    const before = typed;
    typed = { ...before, code: '', name: '', count: '1' };
    form?.querySelector('input')?.focus();
    const done = `Added ${before.count.trim()} × ${app.reader.withKey(species, before)?.fields.name ?? before.name}.`;
    if (await app.act(entry.ops, done, [{ op: 'delete', id: entry.id }]))
      lastBander.set(before.bander.trim());
    else typed = before;
    isBusy = false;
  }
</script>

{#if app.mayCreate(bandingEntry)}
  <form
    class="patch screen-only"
    aria-label="Quick entry"
    novalidate
    bind:this={form}
    {onsubmit}
    oninput={recheck}
  >
    <div class="code">
      <ValueInput field={species.fields.code} problem={problems.code} bind:text={typed.code} />
    </div>
    <div class="count">
      <ValueInput
        field={bandingEntry.fields.count}
        problem={problems.count}
        bind:text={typed.count}
      />
    </div>
    <div class="bander">
      <ValueInput
        field={bandingEntry.fields.bander}
        problem={problems.bander}
        bind:text={typed.bander}
      />
    </div>
    {#if isNew}
      <div class="whole">
        <ValueInput
          field={{
            ...species.fields.name,
            label: 'Species name',
            hint: `${code} is new. Name it once, and it is kept.`
          }}
          problem={problems.name}
          bind:text={typed.name}
        />
      </div>
    {/if}
    <div class="whole foot">
      <div class="found" aria-live="polite">
        {#if known}<b><bdi>{known.fields.name}</bdi></b>{/if}
        {#each begun as { id, fields } (id)}
          <button
            class="button"
            type="button"
            title={String(fields.name)}
            onclick={() => (typed.code = String(fields.code))}
          >
            {fields.code}
          </button>
        {/each}
      </div>
      <button class="button primary">Add entry</button>
    </div>
  </form>
{/if}

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 3.5fr) minmax(0, 6fr);
    gap: var(--s3) var(--s2);
    padding: 1.25rem;
  }

  .code :global(input) {
    font-weight: 700;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }

  .whole {
    grid-column: 1 / -1;
  }

  .foot,
  .found {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }

  .found {
    flex: 1;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: none;
  }

  .button {
    flex: none;
  }
</style>
