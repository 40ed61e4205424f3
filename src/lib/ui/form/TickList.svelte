<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { nameOf } from '$lib/model/kind';
  import type { RecordId, StoredRecord } from '$lib/model/record';
  import { useApp } from '../app.svelte';
  import { sorted } from '../list/sorting';
  import SearchBox from '../list/SearchBox.svelte';
  import { byName, summaryOf } from '../record/display';
  import type { Input } from './answers';
  import type { LinkControl } from './controls';
  import Labelled from './Labelled.svelte';

  /** A checkbox or radio button for each record, and a text box that creates one more. */
  interface Props {
    control: LinkControl;
    /** The record that the form is about. */
    subject: RecordId;
    input: Input;
    problem?: string;
  }

  let { control, subject, input = $bindable(), problem }: Props = $props();
  const app = useApp();
  const id = $props.id();

  /** Past this many choices, the list has a filter and the ticked ones come first. */
  const SHORT = 20;
  const PAGE = 50;

  let filter = $state('');
  let most = $state(PAGE);

  const { target, inverse } = $derived(control);
  const isOne = $derived(control.type === 'radios');
  const isLong = $derived(app.listing(target).records.length > SHORT);
  const ticked = $derived(new Set(input.ids));
  // Arrow keys select as they go, so a radio button that moved to the top would trap them.
  const onTop = $derived(isOne ? (void filter, untrack(() => ticked)) : ticked);

  /** As the kind's own list starts: sessions by time, most others by name. */
  function inOrder(records: readonly StoredRecord[]): readonly StoredRecord[] {
    const { by = '', reversed = false } = target.order ?? {};
    return sorted(app.reader, target, records, by, reversed);
  }

  const groups = $derived.by(() => {
    if (!isLong) return [inOrder(app.listing(target).records)];
    const first = byName([...onTop].flatMap((one) => app.reader.get(target, one) ?? []));
    const rest = app
      .listing(target)
      .search(filter)
      .best(Infinity, (record) => !onTop.has(record.id));
    return [inOrder(first), filter.trim() ? rest : inOrder(rest)];
  });
  const shown = $derived(groups.flatMap((group) => group.slice(0, most)));
  const hidden = $derived(groups.reduce((sum, { length }) => sum + length, 0) - shown.length);

  /** Ticking from this side changes the other record, and picking a host adds to it. */
  function isOffered(record: StoredRecord): boolean {
    if (inverse) return app.mayChange(record);
    return !control.hosts || app.mayCreate(control.hosts, record);
  }

  /** Its summary. What points to it is left out of that, unless another has the same name. */
  function remarkOn(record: StoredRecord): string {
    const hasTwin = shown.some((other) => other !== record && nameOf(other) === nameOf(record));
    const except = hasTwin ? [] : Object.keys(target.inverses ?? {});
    const summary = summaryOf(app.reader, record, inverse ? [...except, inverse.field] : except);
    const isExclusive = inverse && target.fields[inverse.field]?.type === 'reference';
    const [holder] = isExclusive ? app.reader.linked(record, inverse.field) : [];
    const whose = holder && holder.id !== subject && `Belongs to ${nameOf(holder)}`;
    return [whose, summary].filter(Boolean).join(' · ');
  }

  async function toggle(record: RecordId, box: HTMLInputElement): Promise<void> {
    const others = isOne ? [] : input.ids.filter((one) => one !== record);
    input.ids = box.checked ? [...others, record] : others;
    // Moving to the top takes the focus away.
    await tick();
    box.focus({ preventScroll: true });
  }
</script>

<div class="links stack">
  {#if shown.length || isLong || (isOne && !control.required)}
    <fieldset>
      <legend class="label">{control.label}</legend>
      {#if isLong}
        <SearchBox
          label="Filter {target.plural}"
          bind:value={filter}
          onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      {/if}
      <ul class="card" class:long={isLong}>
        {#if isOne && !control.required}
          <li>
            <label class="tick">
              <input
                type="radio"
                name={id}
                checked={!ticked.size}
                onchange={() => (input.ids = [])}
              />
              No {control.label.toLowerCase()}
            </label>
          </li>
        {/if}
        {#each shown as record (record.id)}
          {@const remark = remarkOn(record)}
          {@const box = `${id}-${record.id}`}
          <li class="tick choice">
            <input
              id={box}
              type={isOne ? 'radio' : 'checkbox'}
              name={id}
              checked={ticked.has(record.id)}
              disabled={!isOffered(record)}
              aria-describedby={remark ? `${box}-about` : undefined}
              onchange={(event) => toggle(record.id, event.currentTarget)}
            />
            <div>
              <label for={box}><bdi>{nameOf(record)}</bdi></label>
              {#if remark}<small id="{box}-about"><bdi>{remark}</bdi></small>{/if}
            </div>
          </li>
        {/each}
        {#if hidden}
          <li>
            <button class="button quiet" type="button" onclick={() => (most += PAGE)}>
              Show more ({hidden.toLocaleString('en')})
            </button>
          </li>
        {:else if filter && !groups[1]?.length}
          <li class="tick muted">No other {target.singular} matches.</li>
        {/if}
      </ul>
      {#if control.field?.hint}<small>{control.field.hint}</small>{/if}
    </fieldset>
  {/if}
  {#if !control.textLabel}
    {#if problem}<p class="problem" role="alert" tabindex="-1">{problem}</p>{/if}
  {:else}
    <Labelled
      label={control.textLabel}
      hint={isOne && shown.length && input.text.trim()
        ? `This new ${target.singular} replaces the choice above.`
        : undefined}
      {problem}
    >
      {#snippet children(ties)}
        <input {...ties} dir="auto" autocomplete="off" bind:value={input.text} />
      {/snippet}
    </Labelled>
  {/if}
</div>

<style>
  .links {
    gap: var(--s3);
  }

  legend {
    margin-bottom: var(--s1);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
    gap: 0 var(--s4);
    padding: var(--s1) var(--s3);
    border-radius: var(--radius);
  }

  .long {
    align-content: start;
    grid-auto-rows: max-content;
    height: 17.5rem;
    margin-top: var(--s2);
    overflow-y: auto;
  }

  .choice {
    position: relative;
    align-items: start;
    padding-block: 0.625rem;
  }

  .choice input {
    z-index: 1;
    margin-top: 0.125rem;
  }

  .choice div {
    min-width: 0;
    line-height: 1.5rem;
  }

  /* A tap anywhere on the row ticks it, while the label holds only the name. */
  .choice label::after {
    content: '';
    position: absolute;
    inset: 0;
    cursor: pointer;
  }

  small {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.3;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
