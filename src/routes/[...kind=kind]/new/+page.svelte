<script lang="ts">
  import { page } from '$app/state';
  import { parseValue } from '$lib/model/fields';
  import type { Kind } from '$lib/model/kind';
  import type { Fields } from '$lib/model/record';
  import KindLoader from '$lib/ui/list/KindLoader.svelte';
  import FormPage from '../FormPage.svelte';
  import type { PageProps } from './$types';

  const { params }: PageProps = $props();

  /** `/pets/new?owner=…` starts with that owner. A tick may be a consent, which no link gives. */
  const presetFor = (kind: Kind): Fields =>
    Object.fromEntries(
      Object.entries(kind.fields).flatMap(([name, field]) => {
        const value = parseValue(field, page.url.searchParams.get(name) ?? '', 'en');
        return value === null || field.internal || field.type === 'flag' ? [] : [[name, value]];
      })
    );
</script>

<KindLoader path={params.kind}>
  {#snippet children(kind)}
    {#key page.url.search}<FormPage {kind} preset={presetFor(kind)} />{/key}
  {/snippet}
</KindLoader>
