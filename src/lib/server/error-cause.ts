import { getSystemErrorMap } from 'node:util';

/** Why something failed, for an operator: "permission denied", without the system call's details. */
export function causeOf(error: unknown): string {
  const { errno = 0, code, message } = error as NodeJS.ErrnoException;
  // This is how making a folder fails where there is a file.
  if (code === 'EEXIST') return 'a file is in the way';
  return getSystemErrorMap().get(errno)?.[1] ?? message.replace(/\.$/, '');
}
