<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { page } from '$app/state';
  import { storageProblem } from '$lib/device/store/problem';
  import { publicReader } from '$lib/model/public';
  import { useApp } from '$lib/ui/app.svelte';
  import { collectionOf } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import { openIn, saveCopy } from '$lib/ui/sharing/copying';
  import { outlineOf } from '$lib/ui/sharing/outline';
  import PublicBody from '$lib/ui/sharing/PublicBody.svelte';

  /** Takes a published record into the personal space. It asks first, since any site can link here. */
  const app = useApp();

  type Fetched = ReturnType<typeof publicReader> & { by: string };

  async function fetchPublished(): Promise<Fetched> {
    const asked = (name: string): string => page.url.searchParams.get(name) ?? '';
    const name = { username: asked('username'), path: asked('path'), slug: asked('slug') };
    const { client } = app.workspace;
    const { records, publisher } = await client.call((api) => api.published.record.query(name));
    return { ...publicReader(app.schema, records), by: publisher.name };
  }

  let fetched = $state.raw(fetchPublished());
  let isBusy = false;

  async function save({ reader, root }: Fetched): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    try {
      const { spaces } = app.session;
      const own = await spaces.workspace(spaces.personal);
      const { id, refusal } = await saveCopy(reader, root, own);
      if (refusal) return app.toasts.problem(refusal.message);
      const collection = collectionOf(app.schema, app.schema.get(root.kind).kind);
      if (collection && !app.collections.isOn(collection)) app.collections.turn(collection, true);
      await openIn(own, id);
      app.toasts.show('This is your copy.');
    } catch (error) {
      app.toasts.problem(`Nothing was stored. ${storageProblem(error)}`);
    } finally {
      isBusy = false;
    }
  }
</script>

{#await fetched}
  <Page title="Save a copy" narrow><p class="note muted">Asking the server…</p></Page>
{:then found}
  {@const outline = outlineOf(found)}
  <Page title={outline.title} lead="{outline.kind} by {found.by}" narrow>
    <div class="patch stack">
      <p>The copy is yours to change, and stays if the original is taken down.</p>
      <div>
        <button class="button primary" onclick={() => save(found)}>
          <Download />Save to my Satchel
        </button>
      </div>
    </div>
    <PublicBody {outline} />
  </Page>
{:catch error}
  <Page title="Save a copy" narrow>
    <div class="note bad cluster apart" role="alert">
      {error.message}
      <button class="button" onclick={() => (fetched = fetchPublished())}>Try again</button>
    </div>
  </Page>
{/await}
