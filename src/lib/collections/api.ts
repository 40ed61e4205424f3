import type { ApiExtension } from '$lib/model/api-extension';

/** What the collections add to the API. The server's entry point passes it on. */
export const apiExtensions = Object.values(
  import.meta.glob<ApiExtension>('./*/api.ts', { import: 'api', eager: true })
);
