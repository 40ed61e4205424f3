<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { ownChoice, type OwnChoice, type OwnField } from '$lib/model/definitions/kinds';
  import { choicesOf } from '$lib/model/definitions/operations';
  import { useApp } from '$lib/ui/app.svelte';
  import ChoiceTag from '$lib/ui/definitions/ChoiceTag.svelte';
  import ChoiceDialog from './ChoiceDialog.svelte';

  /** A field's choices. Each opens its dialog. */
  const { field }: { field: OwnField } = $props();
  const app = useApp();

  const choices = $derived(choicesOf(app.reader, field.id));
  let most = $state(20);
  let open = $state.raw<{ choice?: OwnChoice }>();
</script>

<div>
  {#each choices.slice(0, most) as choice (choice.id)}
    <button
      class="choice"
      aria-haspopup="dialog"
      disabled={!app.mayChange(choice)}
      onclick={() => (open = { choice })}
    >
      <ChoiceTag name={choice.fields.name} hue={choice.fields.hue} />
    </button>
  {/each}
  {#if choices.length > most}
    <button class="button quiet" onclick={() => (most = Infinity)}>
      Show all {choices.length}
    </button>
  {/if}
  {#if app.mayCreate(ownChoice, field)}
    <button class="button quiet" onclick={() => (open = {})}><Plus />Add choice</button>
  {/if}
</div>

{#if open}<ChoiceDialog {field} choice={open.choice} onclose={() => (open = undefined)} />{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--s1);
  }

  .button:first-child {
    margin-left: calc(-1 * var(--s3));
  }

  .choice {
    max-width: 100%;
    min-height: var(--target);
    border-radius: var(--radius);
  }

  .choice:disabled {
    cursor: default;
  }
</style>
