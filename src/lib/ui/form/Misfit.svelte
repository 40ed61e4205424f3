<script lang="ts">
  import type { Field } from '$lib/model/fields';
  import { misfitInWords } from '../record/display';

  /** A value from before its field's type changed. */
  const { field, text, onclear }: { field: Field; text: string; onclear: () => void } = $props();
</script>

<div class="note warn">
  <p>“<bdi>{text}</bdi>” is {misfitInWords(field)}. It stays until you change it.</p>
  <button class="button quiet" type="button" onclick={onclear}>Clear</button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-top: calc(-1 * var(--s2));
    padding-block: var(--s1);
    padding-right: var(--s1);
    font-size: 0.9375rem;
  }

  button {
    flex: none;
  }
</style>
