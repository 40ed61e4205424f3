import { scale } from './scaling';

onmessage = async ({ data: [file, keepsOriginal], ports: [port] }: MessageEvent<[Blob, boolean]>) =>
  port?.postMessage(
    await scale(file, keepsOriginal).catch((error: Error) => ({ problem: error.message }))
  );
