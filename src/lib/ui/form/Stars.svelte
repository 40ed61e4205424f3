<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { MOST_STARS } from '$lib/model/fields/rating';
  import { counted } from '$lib/model/text';

  let {
    label,
    text = $bindable(),
    hint,
    problem
  }: { label: string; text: string; hint?: string; problem?: string } = $props();
  const id = $props.id();
</script>

<fieldset>
  <legend class="label"><bdi>{label}</bdi></legend>
  <div>
    {#each { length: MOST_STARS }, index (index)}
      <label class:lit={index < Number(text)}>
        <input
          type="radio"
          name={id}
          value={String(index + 1)}
          aria-label={counted(index + 1, 'star')}
          bind:group={text}
        />
        <Star />
      </label>
    {/each}
    {#if text}<button class="button quiet" type="button" onclick={() => (text = '')}>
        No stars
      </button>{/if}
  </div>
  {#if problem}<p class="problem" role="alert" tabindex="-1">{problem}</p>{/if}
  {#if hint}<small>{hint}</small>{/if}
</fieldset>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    margin-left: calc(-1 * var(--s2));
  }

  label {
    position: relative;
    display: grid;
    place-items: center;
    width: var(--target);
    height: var(--target);
    color: var(--edge);
    font-size: 1.375rem;
  }

  input[type='radio'] {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: 50%;
    appearance: none;
    cursor: pointer;
  }

  .lit {
    color: var(--accent);
  }

  .lit :global(svg) {
    fill: currentColor;
  }
</style>
