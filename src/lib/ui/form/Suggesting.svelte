<script lang="ts">
  import { isComposing } from './composing';
  import { Highlight } from './highlight.svelte';
  import type { Ties } from './Labelled.svelte';

  /**
   * A text box with suggestions. They are in a strip that always has its room, like those above a
   * phone's keyboard, so they cover nothing and nothing jumps.
   */
  interface Props {
    ties: Ties;
    text: string;
    suggestions: readonly string[];
    /** Shown in the strip while there is nothing to suggest. */
    note?: string;
    /** For rows, which have no room to spare: the strip lies over what comes below. */
    floats?: boolean;
    /** Called with a chosen suggestion, or with the text at Enter. Without it, Enter submits. */
    onenter?: (text: string) => void;
  }

  let { ties, text = $bindable(), suggestions, note, floats, onenter }: Props = $props();
  const id = $props.id();
  const highlight = new Highlight(id);

  let isOpen = $state(false);
  const options = $derived(isOpen ? suggestions.filter((one) => onenter || one !== text) : []);

  function choose(index: number): void {
    const chosen = options[index] ?? '';
    highlight.index = -1;
    if (onenter) onenter(chosen);
    else [text, isOpen] = [chosen, false];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') isOpen = true;
    if (highlight.press(event, options.length, choose)) return;
    if (event.key === 'Escape' && options.length) isOpen = false;
    else if (event.key === 'Enter' && !isComposing(event) && onenter && text.trim()) onenter(text);
    else return;
    event.preventDefault();
  }
</script>

<input
  {...ties}
  {...highlight.attributes(options.length)}
  dir="auto"
  bind:value={text}
  oninput={() => ([isOpen, highlight.index] = [true, -1])}
  onfocus={() => (isOpen = true)}
  onblur={() => (isOpen = false)}
  {onkeydown}
/>
<div class="strip" class:floats>
  {#if options.length}
    <div {id} role="listbox" aria-label="Suggestions" tabindex="-1">
      {#each options as option, index (index)}
        <button
          id={highlight.idOf(index)}
          class="chip"
          type="button"
          role="option"
          tabindex="-1"
          aria-selected={index === highlight.index}
          onmousedown={(event) => event.preventDefault()}
          onclick={() => choose(index)}
        >
          <bdi class="one-line">{option}</bdi>
        </button>
      {/each}
    </div>
  {:else if note}
    <small>{note}</small>
  {/if}
</div>

<style>
  .strip {
    height: 2.25rem;
    margin-bottom: calc(-1 * var(--s2));
  }

  .floats {
    position: relative;
    z-index: 1;
    height: 0;
    margin-bottom: calc(-1 * var(--s1));
  }

  .floats [role='listbox'] {
    width: fit-content;
    max-width: 100%;
    padding: var(--s1);
    border: 1px solid var(--line);
    border-radius: var(--target);
    background: var(--card);
    box-shadow: var(--shadow);
  }

  [role='listbox'] {
    display: flex;
    gap: var(--s1);
    overflow-x: auto;
    scrollbar-width: none;
  }

  .chip {
    flex: none;
    max-width: 14rem;
    min-height: 2.25rem;
    font-size: 0.9375rem;
  }

  [aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
