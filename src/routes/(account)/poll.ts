import { RequestFailed } from '$lib/device/sync/transport';

const EVERY_MS = 1_000;

/**
 * Asks again and again, until the returned function is called or the server refuses. A lost signal
 * only delays the next answer.
 */
export function poll<T>(
  ask: () => Promise<T>,
  onAnswer: (answer: T) => unknown,
  onFailure: (error: unknown) => void
): () => void {
  let isStopped = false;
  let timer = setTimeout(() => void round(), EVERY_MS);
  async function round(): Promise<void> {
    try {
      const answer = await ask();
      if (!isStopped) await onAnswer(answer);
    } catch (error) {
      const mayPass = error instanceof RequestFailed && ['offline', 'proxy'].includes(error.kind);
      if (!mayPass && !isStopped) return onFailure(error);
    }
    if (!isStopped) timer = setTimeout(() => void round(), EVERY_MS);
  }
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
