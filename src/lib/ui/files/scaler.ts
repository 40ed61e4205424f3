import { RequestFailed } from '$lib/device/sync/transport';
import type { Fault, Scaled } from './scaling';
import ScalingWorker from './scaling.worker?worker';

const NOT_STARTED =
  'The part of the app that reads pictures did not load. Reload when you are online.';

let started: { worker: Worker; failure: Promise<never> } | undefined;

/** The worker stays, since without a service worker its code may not load a second time. */
export function startScaler(): NonNullable<typeof started> {
  if (started) return started;
  const worker = new ScalingWorker();
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => {
      started = undefined;
      reject(new RequestFailed('code', NOT_STARTED));
    };
  });
  // Whoever needs it next is told.
  failure.catch(() => undefined);
  return (started = { worker, failure });
}

/** As `scale`, away from the page. */
export function scaleInWorker(file: Blob, keepsOriginal: boolean): Promise<Scaled | Fault> {
  const { worker, failure } = startScaler();
  const { port1, port2 } = new MessageChannel();
  const answer = new Promise<Scaled | Fault>((resolve, reject) => {
    port1.onmessage = ({ data }) =>
      data.problem ? reject(new Error(data.problem)) : resolve(data);
  });
  worker.postMessage([file, keepsOriginal], [port2]);
  return Promise.race([answer, failure]).finally(() => port1.close());
}
