<script lang="ts">
  import { page } from '$app/state';
  import type { Fields } from '$lib/model/record';
  import { useApp } from '$lib/ui/app.svelte';
  import FormPage from '../FormPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
  const app = useApp();

  /** `/pets/new?owner=…` starts with that owner. */
  const preset = $derived<Fields>(
    Object.fromEntries(
      app.schema.get(data.kind.name).links.flatMap(({ name, field }) => {
        const id = page.url.searchParams.get(name);
        return id ? [[name, field.type === 'reference' ? id : [id]]] : [];
      })
    )
  );
</script>

{#key page.url.search}<FormPage kind={data.kind} {preset} />{/key}
