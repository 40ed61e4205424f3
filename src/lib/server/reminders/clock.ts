import { faultName } from '../rejection';
import type { Services } from '../services';
import { endCarersTerms } from '../spaces/members';
import { ringAlarms } from './alarms';
import { deliver } from './deliveries';
import { queueDigests } from './digests';

const TICK_MS = 5_000;

/** All that has come due. Any number of servers may do it at once, and be cut off anywhere. */
export async function tick(services: Services, stop?: AbortSignal): Promise<void> {
  await endCarersTerms(services);
  await ringAlarms(services);
  await queueDigests(services);
  await deliver(services, stop);
}

/** Returns what stops it, which resolves once the messages under way have been sent. */
export function startClock(services: Services): () => Promise<void> {
  const stop = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const run = async (): Promise<void> => {
    await tick(services, stop.signal).catch((error) =>
      services.log('reminders failed', { fault: faultName(error) })
    );
    if (stop.signal.aborted) return;
    timer = setTimeout(() => void (running = run()), TICK_MS - (Date.now() % TICK_MS)).unref();
  };
  let running = run();
  return () => {
    stop.abort();
    clearTimeout(timer);
    return running;
  };
}
