<script lang="ts">
  import { HUES } from '$lib/model/definitions/operations';

  let { hue = $bindable() }: { hue: number | undefined } = $props();
  const id = $props.id();
</script>

<fieldset>
  <legend class="label">Colour</legend>
  <div>
    {#each Object.entries(HUES) as [name, value] (name)}
      <input
        type="radio"
        name={id}
        aria-label={name}
        title={name}
        {value}
        style:--hue={value}
        bind:group={hue}
      />
    {/each}
  </div>
</fieldset>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, var(--target)));
    margin-top: var(--s1);
  }

  input[type='radio'] {
    width: 100%;
    height: auto;
    aspect-ratio: 1;
    padding: 0.25rem;
    border: 2px solid transparent;
    border-radius: 50%;
    background: oklch(0.68 0.13 var(--hue)) content-box;
    appearance: none;
    forced-color-adjust: none;
    cursor: pointer;
  }

  input[type='radio']:checked {
    border-color: var(--ink);
  }
</style>
