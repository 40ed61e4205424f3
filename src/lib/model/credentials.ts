import { textProblem } from './fields/text';

const PASSWORD_LENGTH = { min: 8, max: 256 };

/** Each returns a sentence about what is wrong, if anything is. Forms and the server share them. */
export const credentialProblem = {
  username: (value: string): string | undefined =>
    /^[a-z0-9][a-z0-9._-]{0,39}$/i.test(value)
      ? undefined
      : 'Username must be up to 40 letters, digits, dots, hyphens or underscores, starting with a letter or digit.',

  email(value: string): string | undefined {
    const problem = value.length > 254 ? 'is too long' : textProblem(value, 'email');
    return problem && `Email ${problem}.`;
  },

  displayName(value: string): string | undefined {
    const problem = value ? textProblem(value, 'line') : undefined;
    return problem && `Display name ${problem}.`;
  },

  /** What a passkey or a token is called. */
  name(value: string): string | undefined {
    if (!value) return 'Name is required.';
    const problem =
      value.length > 80 ? 'is too long: at most 80 characters' : textProblem(value, 'line');
    return problem && `Name ${problem}.`;
  },

  password(value: string): string | undefined {
    const { min, max } = PASSWORD_LENGTH;
    const { length } = [...value];
    if (length < min || length > max) return `Password must have ${min} to ${max} characters.`;
  }
};
