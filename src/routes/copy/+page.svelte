<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { page } from '$app/state';
  import type { Workspace } from '$lib/device/browser/workspace';
  import { storageProblem } from '$lib/device/store/problem';
  import { pictureAddress, type PublicPicture } from '$lib/model/files/public-pictures';
  import { publicReader } from '$lib/model/public';
  import type { RecordId } from '$lib/model/record';
  import { resolve } from '$lib/model/source';
  import { counted } from '$lib/model/text';
  import { useApp } from '$lib/ui/app.svelte';
  import { addFile } from '$lib/ui/files/adding';
  import { collectionOf } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import { openIn, saveCopy } from '$lib/ui/sharing/copying';
  import { outlineOf } from '$lib/ui/sharing/outline';
  import PublicBody from '$lib/ui/sharing/PublicBody.svelte';
  import PublicPictures from '$lib/ui/sharing/PublicPictures.svelte';

  /** Takes a published record into the personal space. It asks first, since any site can link here. */
  const app = useApp();

  type Fetched = ReturnType<typeof publicReader> & {
    by: string;
    address: string;
    pictures: readonly PublicPicture[];
  };

  async function fetchPublished(): Promise<Fetched> {
    const asked = (name: string): string => page.url.searchParams.get(name) ?? '';
    const name = { username: asked('username'), path: asked('path'), slug: asked('slug') };
    const { client } = app.workspace;
    const {
      records,
      publisher,
      pictures = []
    } = await client.call((api) => api.published.record.query(name));
    const address = `/u/${Object.values(name).map(encodeURIComponent).join('/')}`;
    return { ...publicReader(app.schema, records), by: publisher.name, address, pictures };
  }

  /** Returns how many could not be copied. */
  async function copyPictures(
    { address, pictures }: Fetched,
    to: Workspace,
    id: RecordId
  ): Promise<number> {
    let lacking = 0;
    const host = resolve(to.replica.view, id);
    for (const { hash, caption } of pictures) {
      const response = await fetch(pictureAddress(address, hash)).catch(() => undefined);
      const blob = response?.ok ? await response.blob().catch(() => undefined) : undefined;
      const options = { largestFile: app.session.largestFile, caption };
      if (!host || !blob || (await addFile(to, host, new File([blob], 'Picture'), options)))
        lacking++;
    }
    return lacking;
  }

  let fetched = $state.raw(fetchPublished());
  let isBusy = false;

  async function save(found: Fetched): Promise<void> {
    const { reader, root } = found;
    if (isBusy) return;
    isBusy = true;
    try {
      const { spaces } = app.session;
      const own = await spaces.workspace(spaces.personal);
      const { id, refusal } = await saveCopy(reader, root, own);
      if (refusal) return app.toasts.problem(refusal.message);
      const collection = collectionOf(app.schema, app.schema.get(root.kind).kind);
      if (collection && !app.collections.isOn(collection)) app.collections.turn(collection, true);
      const lacking = await copyPictures(found, own, id);
      await openIn(own, id);
      if (lacking)
        app.toasts.problem(
          `This is your copy. ${counted(lacking, 'picture')} could not be copied.`
        );
      else app.toasts.show('This is your copy.');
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
    <PublicPictures pictures={found.pictures} page={found.address} />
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
