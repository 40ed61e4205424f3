<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
</script>

<p class="note">
  <ShieldAlert />
  <span>
    Other members, admins included, are never sent who wrote a claim, and a claim cannot be
    published.
    <b>Whoever runs the server can read it, and see who wrote it.</b>
  </span>
</p>

<style>
  p {
    display: flex;
    gap: var(--s3);
    font-size: 0.9375rem;
  }
</style>
