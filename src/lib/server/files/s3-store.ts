import { ReadableStream as NodeStream } from 'node:stream/web';
import { AwsV4Signer } from 'aws4fetch';
import { isKey, type ByteRange, type Bytes, type FileStore } from './file-store';

export interface S3Access {
  /** `https://host/bucket`, with an optional prefix after it, or `https://bucket.host`. */
  readonly url: string;
  readonly region: string;
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
}

class S3Error extends Error {
  override name = 'S3Error';

  /** @param code is S3's own, such as `NoSuchBucket`. */
  constructor(readonly code: string) {
    super(`it answered ${code}`);
  }
}

const textsIn = (xml: string, element: string): string[] =>
  Array.from(xml.matchAll(new RegExp(`<${element}>([^<]*)<`, 'g')), ([, text = '']) => text);

/** Each key is an object in a bucket of S3, or of anything that speaks its protocol. */
export class S3Store implements FileStore {
  readonly place: string;
  readonly #bucket: string;
  readonly #prefix: string;

  constructor(private readonly access: S3Access) {
    const { origin, pathname } = new URL(access.url);
    const [bucket, ...folders] = pathname.split('/').filter(Boolean);
    this.#bucket = bucket ? `${origin}/${bucket}` : origin;
    this.#prefix = folders.map((folder) => `${folder}/`).join('');
    this.place = `${this.#bucket}/${this.#prefix}`;
  }

  async put(key: string, size: number, content: Bytes): Promise<void> {
    const body = NodeStream.from(content) as ReadableStream;
    const headers = { 'content-length': String(size) };
    await (await this.#ask('PUT', this.place + key, headers, body)).arrayBuffer();
  }

  async get(key: string, range?: ByteRange): Promise<ReadableStream<Uint8Array> | undefined> {
    const headers = range && { range: `bytes=${range.start}-${range.end - 1}` };
    try {
      return (await this.#ask('GET', this.place + key, headers)).body ?? undefined;
    } catch (error) {
      if (!(error instanceof S3Error && error.code === 'NoSuchKey')) throw error;
    }
  }

  async delete(key: string): Promise<void> {
    await (await this.#ask('DELETE', this.place + key)).arrayBuffer();
  }

  async *list(): AsyncIterable<string> {
    const query = new URLSearchParams({ 'list-type': '2', prefix: this.#prefix });
    for (;;) {
      const xml = await (await this.#ask('GET', `${this.#bucket}?${query}`)).text();
      yield* textsIn(xml, 'Key')
        .map((key) => key.slice(this.#prefix.length))
        .filter(isKey);
      const [next] = textsIn(xml, 'NextContinuationToken');
      if (!next) return;
      query.set('continuation-token', next);
    }
  }

  async #ask(
    method: string,
    url: string,
    headers?: Record<string, string>,
    body?: ReadableStream
  ): Promise<Response> {
    const signer = new AwsV4Signer({ ...this.access, service: 's3', method, url, headers });
    const signed = await signer.sign();
    // If it might have to follow a redirect, `fetch` would keep a copy of the whole body.
    const streaming = { body, duplex: 'half', redirect: 'error', window: null } as const;
    const response = await fetch(signed.url, {
      method,
      headers: signed.headers,
      ...streaming
    }).catch((error: Error) => Promise.reject(error.cause instanceof Error ? error.cause : error));
    if (response.ok) return response;
    throw new S3Error(textsIn(await response.text(), 'Code')[0] ?? `status ${response.status}`);
  }
}
