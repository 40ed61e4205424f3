<script lang="ts" module>
  export interface ListInput {
    name: string;
    singular: string;
    icon: string;
    hue: number | undefined;
  }
</script>

<script lang="ts">
  import { ownList } from '$lib/model/definitions/kinds';
  import { singularOf } from '$lib/model/definitions/space-schema';
  import type { Problems } from '../form/problems';
  import ValueInput from '../form/ValueInput.svelte';
  import { LIST_ICONS } from './looks';
  import Swatches from './Swatches.svelte';

  /** The controls for a list's name and look. */
  let { input = $bindable(), problems }: { input: ListInput; problems: Problems } = $props();
  const id = $props.id();

  const hint = $derived(
    `Buttons will say “New ${input.singular.trim() || singularOf(input.name.trim())}”.`
  );
</script>

<ValueInput field={ownList.fields.name} problem={problems.name} bind:text={input.name} />
<ValueInput
  field={{ ...ownList.fields.singular, hint }}
  problem={problems.singular}
  bind:text={input.singular}
/>
<Swatches bind:hue={input.hue} />
<fieldset data-collection style:--accent-hue={input.hue}>
  <legend class="label">Icon</legend>
  <div>
    {#each Object.entries(LIST_ICONS) as [name, Icon] (name)}
      <label title={name}>
        <input type="radio" name={id} aria-label={name} value={name} bind:group={input.icon} />
        <Icon />
      </label>
    {/each}
  </div>
</fieldset>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, var(--target));
    gap: 0.125rem;
    margin-top: var(--s1);
  }

  label {
    position: relative;
    display: grid;
    place-items: center;
    height: var(--target);
    border-radius: 32%;
    color: var(--accent);
  }

  label:has(:checked) {
    background: var(--accent);
    color: var(--on-accent);
  }

  input[type='radio'] {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
