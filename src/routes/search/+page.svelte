<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { afterNavigate, goto } from '$app/navigation';
  import { ATTACHMENT_KINDS, governing, isAttachment } from '$lib/model/files/attachment';
  import { countOf, type Kind } from '$lib/model/kind';
  import { capitalised, counted } from '$lib/model/text';
  import { addressOf, listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Empty from '$lib/ui/Empty.svelte';
  import type { Matches } from '$lib/ui/list/matches';
  import Rows from '$lib/ui/list/Rows.svelte';
  import SearchBox from '$lib/ui/list/SearchBox.svelte';
  import { listedKinds } from '$lib/ui/looks';
  import Page from '$lib/ui/Page.svelte';
  import { isOwnChange, Query } from '$lib/ui/query.svelte';
  import Section from '$lib/ui/Section.svelte';

  const app = useApp();
  const query = new Query();

  /** A kind with a list of its own shows this many, and links to the rest. */
  const MOST = 8;

  const kinds = $derived([
    ...app.collections.on.flatMap(listedKinds),
    ...app.collections.on.flatMap(({ kinds }) =>
      kinds.filter(({ path, fields }) => !path && fields.name)
    ),
    ...ATTACHMENT_KINDS
  ]);
  /** A file is found only on a record of a collection that is on. */
  const hosts = $derived(
    new Set([...kinds, ...app.collections.on.flatMap(({ kinds }) => kinds)].map(({ name }) => name))
  );

  let results = $state<HTMLElement>();
  const text = $derived(query.get('q').trim());
  const groups = $derived(
    (text ? kinds : [])
      .map((kind) => ({ kind, matches: search(kind) }))
      .filter(({ matches }) => matches.size)
  );
  const total = $derived(groups.reduce((sum, { matches }) => sum + matches.size, 0));

  afterNavigate((navigation) => {
    // Back returns to the results, where a phone's keyboard would only be in the way.
    if (navigation.type === 'popstate' || isOwnChange(navigation)) return;
    document.getElementById('search')?.focus();
  });

  function search(kind: Kind): Matches {
    const matches = app.listing(kind).search(text);
    if (!isAttachment({ kind: kind.name })) return matches;
    return matches.where((file) => hosts.has(governing(app.reader.source, file).kind));
  }

  function onkeydown(event: KeyboardEvent): void {
    const first = groups[0]?.matches.best(1)[0];
    if (!first || event.isComposing) return;
    if (event.key === 'Enter' && total === 1) void goto(addressOf(app.reader, first));
    else if (event.key === 'Enter' || event.key === 'ArrowDown') {
      event.preventDefault();
      results?.querySelector<HTMLElement>('li a')?.focus();
    }
  }
</script>

<Page title="Search">
  <div class="stack" style:--gap="var(--s2)">
    <SearchBox
      id="search"
      label="Search"
      {onkeydown}
      bind:value={() => query.get('q'), (q) => query.set({ q })}
    />
    <p class="muted" role="status">{text ? counted(total, 'result') : ''}</p>
  </div>

  <div class="stack" style:--gap="var(--s5)" bind:this={results}>
    {#each groups as { kind, matches } (kind.name)}
      {@const isCut = !!kind.path && matches.size > MOST}
      <Section title={capitalised(kind.plural)}>
        {#snippet actions()}
          {#if isCut}
            <a class="button quiet" href="{listAddress(kind)}?{new URLSearchParams({ q: text })}">
              All {countOf(matches.size, kind)}
            </a>
          {/if}
        {/snippet}
        <Rows records={matches.best(isCut ? MOST : Infinity)} query={text} />
      </Section>
    {:else}
      <Empty
        icon={Search}
        title={text ? 'Nothing found' : 'Everything on this device'}
        text={text
          ? 'Try fewer words, or part of a word. What is in the trash is not searched.'
          : 'Try a name, an album, a phone number or a microchip number. Capitals and accents do not matter.'}
      />
    {/each}
  </div>
</Page>
