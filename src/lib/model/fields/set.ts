import { limits } from '../limits';

export function setProblem(
  value: unknown,
  memberProblem: (member: unknown) => string | undefined
): string | undefined {
  if (!Array.isArray(value)) return 'must be a list';
  if (value.length > limits.setSize) {
    return `has too many items: at most ${limits.setSize.toLocaleString('en')}`;
  }
  return value.map(memberProblem).find(Boolean);
}
