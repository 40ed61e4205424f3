<script lang="ts">
  interface Props {
    tags: readonly { value: string; count?: number }[];
    addressOf?: (tag: string) => string;
  }

  // In the query, since a tag may be any text, even "..".
  const ownPage = (tag: string): string => `/tags?${new URLSearchParams({ tag })}`;

  const { tags, addressOf = ownPage }: Props = $props();
</script>

<ul class="cluster">
  {#each tags as { value, count } (value)}
    <li>
      <a class="chip" href={addressOf(value)}>
        <bdi class="one-line">{value}</bdi>
        {#if count}<span>{count.toLocaleString('en')}</span>{/if}
      </a>
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
  }

  span {
    flex: none;
    margin-left: var(--s1);
    font-weight: 400;
  }
</style>
