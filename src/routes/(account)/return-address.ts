/** Where the login or sign-up page was asked to return to, if that is a page of this site. */
export function returnAddress(url: URL): string {
  try {
    // Whole, since a path such as //example.com would name another site.
    const { href } = new URL(url.searchParams.get('next') ?? '/', url.origin);
    // Comparing origins would let a blob: address through.
    return href.startsWith(`${url.origin}/`) && !href.startsWith(`${url.origin}/api/`) ? href : '/';
  } catch {
    return '/';
  }
}
