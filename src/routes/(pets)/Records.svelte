<script lang="ts" generics="R extends StoredRecord">
  import type { Snippet } from 'svelte';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { isUnexplained } from '$lib/collections/pets/health';
  import type { StoredRecord } from '$lib/model/record';
  import { mayChange } from '$lib/model/roles';
  import type { OpenSpace } from '$lib/ui/open-spaces';

  /** Who recorded one dose, and when. More than one is a warning until someone answers it. */
  interface Props {
    space: OpenSpace;
    records: readonly R[];
    /** Those of them that say that it was given. */
    given?: readonly R[];
    line: Snippet<[R]>;
    /** A button for a record that may be changed, while there is no warning. */
    edit?: Snippet<[R]>;
  }
  const { space, records, given = records, line, edit }: Props = $props();
  const id = $props.id();

  const isWarning = $derived(isUnexplained(given));
  const isOpen = (record: R): boolean =>
    mayChange(space.actor, space.reader.schema.get(record.kind).kind, record);
  const own = $derived(given.findLast(isOpen));

  function remove({ id }: R, { detail: taps }: MouseEvent): void {
    if (taps < 2) void space.act([{ op: 'delete', id }], 'Removed.', [{ op: 'restore', id }]);
  }

  function acknowledge({ id, fields }: R): void {
    const [value, seen] = [given.length, fields.acknowledged ?? null];
    void space.act([{ op: 'update', id, changes: { acknowledged: { value, seen } } }], 'Noted.', [
      { op: 'update', id, changes: { acknowledged: { value: seen, seen: value } } }
    ]);
  }
</script>

<div class:note={isWarning} class:bad={isWarning}>
  {#if isWarning}
    <p class="problem" role="alert">
      <TriangleAlert />Given {given.length > 2 ? `${given.length} times` : 'twice'}
    </p>
  {/if}
  {#each records as record (record.id)}
    <div class="line">
      <p id="{id}-{record.id}">{@render line(record)}</p>
      {#if isOpen(record) && isWarning}
        <button
          class="button quiet danger"
          aria-describedby="{id}-{record.id}"
          onclick={(event) => remove(record, event)}
        >
          Remove
        </button>
      {:else if isOpen(record)}
        {@render edit?.(record)}
      {/if}
    </div>
  {/each}
  {#if isWarning}
    <div class="line">
      <small>If an entry is a mistake, remove it. If not, ask the vet whether it matters.</small>
      {#if own}<button class="button" onclick={() => acknowledge(own)}>Acknowledge</button>{/if}
    </div>
  {/if}
</div>

<style>
  .note {
    margin-top: var(--s2);
    padding: var(--s3);
  }

  .problem,
  .line {
    display: flex;
    align-items: center;
    gap: var(--s1) var(--s2);
  }

  .line p {
    flex: 1;
    font-size: var(--small);
  }

  .line:has(> small) {
    flex-wrap: wrap;
  }

  .line > small {
    flex: 1 1 12rem;
  }

  .button {
    flex: none;
  }

  div:not(.note) > .line:last-child:has(:global(button)) {
    margin-bottom: calc(-1 * var(--s2));
  }
</style>
