<script lang="ts">
  import { page } from '$app/state';
  import { isUnder } from '../addresses';
  import { useApp } from '../app.svelte';
  import { spaceOf } from '../record/space-of';

  /**
   * A record's page changes to the record's space by itself. But it is not drawn while its
   * collection is off, as one may be only because the current space has none of its records.
   */
  const app = useApp();

  $effect(() => {
    if (!app.isLoaded) return;
    const collection = app.collections.at(page.url);
    const kind = collection?.kinds.find(({ path }) => path && isUnder(page.url, path));
    if (!collection || !kind || !page.params.key || app.collections.isOn(collection)) return;
    const { spaces } = app.session;
    const home = spaceOf(spaces, decodeURIComponent(kind.path ?? ''), page.params.key);
    if (typeof home === 'object' && home !== app.workspace)
      void spaces.switchTo(home.replica.space);
  });
</script>
