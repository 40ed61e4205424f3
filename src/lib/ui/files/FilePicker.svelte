<script lang="ts">
  import type { Component } from 'svelte';

  /** A file input that looks like a button. */
  interface Props {
    label: string;
    icon: Component;
    accept?: string;
    /** Opens the camera, where there is one. */
    capture?: boolean;
    onchoose: (files: File[]) => void;
  }

  const { label, icon: Icon, accept, capture, onchoose }: Props = $props();

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) onchoose([...input.files]);
    // Otherwise choosing the same file again is no change.
    input.value = '';
  }
</script>

<label class="button quiet">
  <Icon />{label}
  <input
    type="file"
    {accept}
    multiple={!capture}
    capture={capture ? 'environment' : undefined}
    {onchange}
  />
</label>
