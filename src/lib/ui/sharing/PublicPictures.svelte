<script lang="ts">
  import { pictureAddress, type PublicPicture } from '$lib/model/files/public-pictures';

  /** The pictures of a published record. @prop page is the address of its public page. */
  const { pictures, page }: { pictures: readonly PublicPicture[]; page: string } = $props();
</script>

{#if pictures.length}
  <div class="pictures">
    {#each pictures as { hash, thumbnail, caption, width, height }, index (index)}
      <figure>
        <a href={pictureAddress(page, hash)} data-sveltekit-reload>
          <img
            src={pictureAddress(page, index ? thumbnail : hash)}
            alt={caption ?? `Picture ${index + 1}`}
            loading="lazy"
            {width}
            {height}
          />
        </a>
        {#if caption}<figcaption aria-hidden="true">
            <small dir="auto">{caption}</small>
          </figcaption>{/if}
      </figure>
    {/each}
  </div>
{/if}

<style>
  .pictures {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6rem, 1fr));
    gap: var(--s2);
  }
  figure:first-child {
    grid-column: 1 / -1;
  }
  img {
    display: block;
    width: 100%;
    height: auto;
    aspect-ratio: 1;
    border-radius: var(--radius);
    background: var(--sunk);
    object-fit: cover;
  }
  figure:first-child img {
    max-height: 28rem;
    aspect-ratio: auto;
    border-radius: var(--radius-large);
  }
</style>
