<script lang="ts">
  import Cards from '../../Cards.svelte';
  import Preview from '../../Preview.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  const description = $derived(`What ${data.publisher.username} has published, newest first.`);
</script>

<Preview title={data.publisher.name} {description} />

<header>
  <h1><bdi>{data.publisher.name}</bdi></h1>
  <p class="muted">{description}</p>
</header>
<Cards shelf={data.shelf} />
