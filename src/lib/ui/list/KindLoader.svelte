<script lang="ts">
  import type { Snippet } from 'svelte';
  import { goto } from '$app/navigation';
  import { navigating, page } from '$app/state';
  import { currentName } from '$lib/model/definitions/keys';
  import type { Kind } from '$lib/model/kind';
  import { kindAt } from '../addresses';
  import { useApp } from '../app.svelte';
  import MissingList from '../definitions/MissingList.svelte';
  import { spaceOf } from '../record/space-of';

  /**
   * Finds the kind that the address names. A list is from then on held by its id, since it may be
   * renamed or merged meanwhile, and the address follows it.
   */
  const { path, children }: { path: string; children: Snippet<[Kind]> } = $props();
  const app = useApp();

  /** `path` is what the address says, and `next` what it ought to say. */
  let held: { path: string; next: string; kind: Kind; visit: symbol } | undefined;

  const found = $derived.by(() => {
    const { reader } = app;
    const same = held && [held.path, held.next].includes(path) ? held : undefined;
    const kind = same
      ? reader.schema.find(currentName(reader.source, same.kind.name))?.kind
      : kindAt(reader, path);
    if (!kind) return undefined;
    const next = decodeURIComponent(kind.path ?? '');
    return (held = { path, next, kind, visit: same?.visit ?? Symbol() });
  });
  const kind = $derived(found?.kind);

  $effect(() => {
    if (!found || found.path === found.next || navigating.to) return;
    const { pathname, search } = page.url;
    const address = pathname.replace(/lists\/[^/]+/, found.kind.path ?? '') + search;
    void goto(address, { replaceState: true, keepFocus: true, noScroll: true });
  });

  // A record's address may lead to a list of another space.
  const home = $derived(
    found || !page.params.key ? 'none' : spaceOf(app.session.spaces, path, page.params.key)
  );

  $effect(() => {
    if (typeof home !== 'object' || home === app.workspace || navigating.to) return;
    app.session.spaces.switchTo(home.replica.space).catch(reportError);
  });
</script>

{#if kind}
  {#key found?.visit}{@render children(kind)}{/key}
{:else if home === 'none' || home === app.workspace}
  <MissingList {path} />
{/if}
