<script lang="ts">
  import { page } from '$app/state';

  /** The page's title, and what chat apps and search engines show for a link to it. */
  const { title, description }: { title: string; description: string } = $props();
</script>

<svelte:head>
  <title>{title} · Satchel</title>
  <meta name="description" content={description} />
  <meta property="og:site_name" content="Satchel" />
  <meta property="og:type" content="website" />
  <meta property="og:title" content={title} />
  <meta property="og:description" content={description} />
  <meta property="og:url" content={page.url.href} />
  <meta property="og:image" content="{page.url.origin}/icons/icon-512.png" />
  <meta name="twitter:card" content="summary" />
</svelte:head>
