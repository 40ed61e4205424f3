<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Mail from '@lucide/svelte/icons/mail';
  import { reportText } from '$lib/collections/banding/day';
  import type { Report } from '$lib/collections/banding/kinds';
  import { useApp } from '$lib/ui/app.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  const { record }: { record: Report } = $props();
  const app = useApp();

  let isOpen = $state(false);
  let box = $state<HTMLTextAreaElement>();
  let outcome = $state('');

  const { subject, body } = $derived(reportText(app.reader, record));
  const encoded = (text: string): string => encodeURIComponent(text.replace(/\r?\n/g, '\r\n'));

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(body);
      outcome = 'Copied.';
    } catch {
      // There is no clipboard without https.
      box?.select();
      outcome = 'It is selected. Copy it as usual.';
    }
  }
</script>

<button class="button" onclick={() => ([isOpen, outcome] = [true, ''])}><Mail />As text</button>

{#if isOpen}
  <Dialog title="The report as text" onclose={() => (isOpen = false)}>
    <textarea aria-label="Report" rows="12" readonly value={body} bind:this={box}></textarea>
    <div class="cluster">
      <a class="button primary" href="mailto:?subject={encoded(subject)}&body={encoded(body)}">
        <Mail />E-mail it
      </a>
      <button class="button" onclick={copy}><Copy />Copy</button>
      <small role="status">{outcome}</small>
    </div>
  </Dialog>
{/if}
