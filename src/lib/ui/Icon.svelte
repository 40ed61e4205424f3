<script lang="ts">
  /**
   * Draws Lucide's icons in place of its own component, whose many options made icons the costliest
   * part of a row. `tasks/plugins.js` makes the exchange.
   */
  const { icon }: { icon: { node: [string, Record<string, string>][] } } = $props();

  const shapes = $derived(
    icon.node.map(([tag, attributes]) => {
      const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
      return `<${tag} ${pairs.join(' ')}/>`;
    })
  );
</script>

<svg
  class="lucide"
  viewBox="0 0 24 24"
  fill="none"
  stroke="currentColor"
  stroke-width="2"
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the shapes are constants of the library -->
  {@html shapes.join('')}
</svg>
