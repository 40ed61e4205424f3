<script lang="ts">
  import { groupBy } from '$lib/model/groups';
  import { pokemon, type Pokemon } from '$lib/collections/pokemon/kinds';
  import { counted, nameKey } from '$lib/model/text';
  import { addressOf } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import ListPage from '$lib/ui/list/ListPage.svelte';
  import Rows from '$lib/ui/list/Rows.svelte';
  import Badge from '$lib/ui/record/Badge.svelte';
  import FilterChips from '$lib/ui/list/FilterChips.svelte';
  import Groups from '$lib/ui/list/Groups.svelte';

  const app = useApp();

  /** Up to this many are cards. A larger team is a list, which stays quick at any length. */
  const CARDS = 60;

  const trainerOf = (one: Pokemon): string => (app.isMine(one) ? 'me' : (one.author ?? 'unknown'));

  /** One's own comes first. */
  function teamsOf(records: readonly Pokemon[]): { key: string; title: string; team: Pokemon[] }[] {
    return [...groupBy(records, trainerOf)]
      .map(([key, team]) => {
        const trainer = (team[0] && app.authorOf(team[0])) ?? 'Someone';
        return { key, title: key === 'me' ? 'My team' : `${trainer}’s team`, team };
      })
      .sort(
        (a, b) => Number(b.key === 'me') - Number(a.key === 'me') || a.title.localeCompare(b.title)
      );
  }

  const elementsIn = (team: readonly Pokemon[]): string =>
    counted(new Set(team.map(({ fields }) => nameKey(fields.element))).size, 'element');

  const teams = $derived(teamsOf(app.reader.all(pokemon)));
</script>

<ListPage kind={pokemon} filters={{ trainer: (one, trainer) => trainerOf(one) === trainer }}>
  {#snippet overview(query)}
    {#if teams.length > 1}
      <FilterChips
        {query}
        name="trainer"
        label="Trainer"
        options={[['', 'Everyone'], ...teams.map(({ key, title }) => [key, title] as const)]}
      />
    {/if}
  {/snippet}
  {#snippet list(records)}
    <Groups
      groups={teamsOf(records)}
      headingOf={({ key, title, team }) => ({ key, title, remark: elementsIn(team) })}
    >
      {#snippet children({ team })}
        {#if team.length > CARDS}
          <Rows records={team} />
        {:else}
          <ul>
            {#each team as record (record.id)}
              {@const { name, nickname, element } = record.fields}
              <li class="card">
                <Badge {record} large />
                <a class="one-line" href={addressOf(app.reader, record)}><bdi>{name}</bdi></a>
                <p class="one-line">“<bdi>{nickname}</bdi>”</p>
                <small class="one-line"><bdi>{element}</bdi></small>
              </li>
            {/each}
          </ul>
        {/if}
      {/snippet}
    </Groups>
  {/snippet}
</ListPage>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.25rem, 1fr));
    gap: var(--s3);
  }

  li {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    padding: var(--s4) var(--s2) var(--s3);
  }

  .one-line {
    max-width: 100%;
  }

  a {
    margin-top: var(--s2);
    color: inherit;
    font: 620 1.1875rem var(--display);
    text-decoration: none;
  }

  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  li:hover {
    border-color: var(--accent);
  }
</style>
