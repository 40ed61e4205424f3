<script lang="ts">
  import { page } from '$app/state';
  import { parseValue } from '$lib/model/fields';
  import type { Fields } from '$lib/model/record';
  import FormPage from '../FormPage.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  /** `/pets/new?owner=…` starts with that owner. A tick may be a consent, which no link gives. */
  const preset = $derived<Fields>(
    Object.fromEntries(
      Object.entries(data.kind.fields).flatMap(([name, field]) => {
        const value = parseValue(field, page.url.searchParams.get(name) ?? '', 'en');
        return value === null || field.internal || field.type === 'flag' ? [] : [[name, value]];
      })
    )
  );
</script>

{#key page.url.search}<FormPage kind={data.kind} {preset} />{/key}
