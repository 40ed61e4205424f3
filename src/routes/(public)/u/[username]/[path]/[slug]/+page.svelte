<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { page } from '$app/state';
  import PublicBody from '$lib/ui/sharing/PublicBody.svelte';
  import PublicPictures from '$lib/ui/sharing/PublicPictures.svelte';
  import Preview from '../../../../Preview.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  const { outline, publisher } = $derived(data);
</script>

<Preview
  title={outline.title}
  description={outline.teaser || `${outline.kind} by ${publisher.name}`}
/>

<header class="patch stack">
  <div>
    <h1 class:long={outline.title.length > 40}><bdi>{outline.title}</bdi></h1>
    <p>{outline.kind} by <a href="/u/{publisher.username}"><bdi>{publisher.name}</bdi></a></p>
  </div>
  <div class="screen-only">
    <a class="button primary" rel="nofollow" href="/copy?{new URLSearchParams(page.params)}">
      <Download />Save a copy
    </a>
  </div>
</header>
<PublicPictures pictures={data.pictures} page={page.url.pathname} />
<PublicBody {outline} />

<style>
  .long {
    font-size: 1.5rem;
  }

  p {
    margin-top: var(--s1);
  }
</style>
