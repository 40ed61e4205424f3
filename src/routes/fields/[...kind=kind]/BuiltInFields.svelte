<script lang="ts">
  import type { Kind } from '$lib/model/kind';
  import { useApp } from '$lib/ui/app.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { isHideable } from '$lib/ui/switches.svelte';

  const { kind }: { kind: Kind } = $props();
  const app = useApp();

  const fields = $derived(Object.entries(kind.fields).filter(([name]) => isHideable(kind, name)));
  const hidden = $derived(app.collections.hiddenIn(kind));
</script>

{#if fields.length}
  <Section title="Built-in fields">
    <p class="muted">
      Turn off those that you never use. That hides them for you, and deletes nothing.
    </p>
    <ul class="card divided">
      {#each fields as [name, { label }] (name)}
        <li>
          <label class="tick label">
            {label}
            <input
              type="checkbox"
              role="switch"
              bind:checked={
                () => !hidden.includes(name), (on) => app.collections.show(kind, name, on)
              }
            />
          </label>
        </li>
      {/each}
    </ul>
  </Section>
{/if}

<style>
  label {
    justify-content: space-between;
    padding: var(--s1) var(--s4);
  }
</style>
