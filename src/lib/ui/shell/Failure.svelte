<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Empty from '../Empty.svelte';
  import Page from '../Page.svelte';

  const { text }: { text: string } = $props();
</script>

<Page title="This page did not open">
  <Empty icon={CircleAlert} title="Your records are safe" {text}>
    <button class="button primary" onclick={() => location.reload()}>Try again</button>
  </Empty>
</Page>
