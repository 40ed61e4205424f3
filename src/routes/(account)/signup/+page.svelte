<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { entryAddress } from '$lib/ui/addresses';
  import { useApp } from '$lib/ui/app.svelte';
  import Page from '$lib/ui/Page.svelte';
  import AccountForm from '../AccountForm.svelte';
  import { email, newPassword, username } from '../questions';
  import { returnAddress } from '../return-address';

  const app = useApp();
</script>

<Page
  title="Sign up"
  lead="An account keeps your devices in step. What you have here comes along."
  narrow
>
  <div class="card padded">
    <AccountForm
      questions={{ username, email, password: newPassword }}
      button="Sign up"
      send={async (answers) => {
        await app.session.signUp(answers);
        await goto(returnAddress(page.url), { replaceState: true });
      }}
    />
  </div>
  <p>Have an account? <a href={entryAddress('/login', page.url)}>Log in instead</a></p>
</Page>
