<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { countOf } from '$lib/model/kind';
  import { capitalised } from '$lib/model/text';
  import { listAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import { accent, collectionLook, listedKinds, lookOf } from '$lib/ui/looks';

  const app = useApp();
</script>

<div class="cards">
  {#each app.collections.on as collection (collection.name)}
    {@const kinds = listedKinds(collection)}
    {@const [firstPage] = kinds}
    {#if firstPage}
      {@const { front } = collectionLook(collection)}
      {@const Icon = lookOf(firstPage).icon}
      <section class="patch" {...accent(collection)}>
        <span class="sign"><Icon /></span>
        <h2>{collection.label}</h2>
        <ul class="cluster">
          {#if front}<li><a href="/{front.path}">{front.label}</a></li>{/if}
          {#each kinds as kind (kind.name)}
            {@const count = app.listing(kind).size}
            <li>
              <a href={listAddress(kind)}>
                {count ? countOf(count, kind) : capitalised(kind.plural)}
              </a>
            </li>
          {/each}
        </ul>
        {#if app.mayCreate(firstPage)}<a class="button primary" href="{listAddress(firstPage)}/new">
            <Plus />New {firstPage.singular}
          </a>{/if}
      </section>
    {/if}
  {:else}
    <p class="note">Every collection is off. <a href="/collections">Turn one on</a>.</p>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
    gap: var(--s4);
  }

  section {
    display: grid;
    grid-template-rows: auto 1fr auto;
    justify-items: start;
    padding: var(--s5);
  }

  .sign {
    position: absolute;
    right: var(--s5);
    bottom: var(--s4);
    display: flex;
    color: var(--accent);
    font-size: 2.75rem;
    opacity: 0.3;
    rotate: 12deg;
  }

  ul {
    align-content: start;
    gap: 0 var(--s3);
    margin-bottom: var(--s1);
  }

  li a {
    display: flex;
    align-items: center;
    min-height: var(--target);
    font-size: 0.9375rem;
    font-weight: 500;
  }
</style>
