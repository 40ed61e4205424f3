<!-- It waits a moment before it shows, so that a short wait does not flash. -->
<p class="muted" role="status">Opening your records…</p>

<style>
  p {
    padding-block: var(--s6);
    text-align: center;
    animation: appear 0s 300ms backwards;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
