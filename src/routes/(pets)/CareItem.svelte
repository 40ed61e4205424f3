<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Pet } from '$lib/collections/pets/kinds';
  import { nameOf } from '$lib/model/kind';
  import type { StoredRecord } from '$lib/model/record';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import type { OpenSpace } from '$lib/ui/open-spaces';
  import Badge from '$lib/ui/record/Badge.svelte';

  /** One line of a list of what is due or done: what it is, whom it is for, and its buttons. */
  interface Props {
    space: OpenSpace;
    record: StoredRecord;
    /** Left out on the pet's own page. */
    pet?: Pet;
    /** Stands in place of the record's badge. */
    sign?: Snippet;
    /** The facts under its name. */
    children: Snippet;
    /** Gets the id of the name, for a button to be described by. */
    buttons?: Snippet<[string]>;
    below?: Snippet;
  }
  const { space, record, pet, sign, children, buttons, below }: Props = $props();
  const app = useApp();
  const id = $props.id();

  const { shared } = $derived(space.workspace);
  const isElsewhere = $derived(space.workspace !== app.workspace);
</script>

<li>
  {#if sign}{@render sign()}{:else}<Badge {record} />{/if}
  <div class="text">
    <p class="label" {id}>
      <bdi>{nameOf(record)}</bdi>
      {#if pet}<span class="muted">for</span>
        <a href={addressOf(space.reader, pet)}><bdi>{pet.fields.name}</bdi></a>{/if}
    </p>
    <small>
      {@render children()}
      {#if isElsewhere}<bdi>{shared?.name ?? 'Personal'}</bdi>{/if}
    </small>
  </div>
  <div class="buttons">{@render buttons?.(id)}</div>
  {#if below}<div class="below">{@render below()}</div>{/if}
</li>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--s3);
    padding: var(--s3);
  }

  .text {
    flex: 1 1 6.5rem;
    line-height: 1.3;
  }

  small {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--s3);
  }

  small :global(.late) {
    color: var(--danger);
    font-weight: 700;
  }

  small :global(.done) {
    color: var(--good);
    font-weight: 700;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1);
    margin-left: auto;
  }

  /* Makes room for both buttons beside the name. */
  @media (max-width: 26rem) {
    .buttons :global(.button svg) {
      display: none;
    }
  }

  .below {
    flex: 1 0 100%;
    min-width: 0;
  }

  .below:not(:has(:global(.note))) {
    padding-left: calc(2.5rem + var(--s3));
  }
</style>
