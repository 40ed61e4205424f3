import { credentialProblem } from '$lib/model/credentials';
import type { Question } from './AccountForm.svelte';

export const username: Question = {
  label: 'Username',
  autocomplete: 'username',
  check: credentialProblem.username
};

export const email: Question = {
  label: 'Email',
  autocomplete: 'email',
  check: credentialProblem.email
};

export const newPassword: Question = {
  label: 'Password',
  autocomplete: 'new-password',
  hint: 'At least 8 characters.',
  check: credentialProblem.password
};

export const password: Question = { label: 'Password', autocomplete: 'current-password' };

export const accountName: Question = { label: 'Username or email', autocomplete: 'username' };

/** What a passkey or a token is called. */
export const name: Question = { label: 'Name', autocomplete: 'off', check: credentialProblem.name };
