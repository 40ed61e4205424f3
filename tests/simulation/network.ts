import { RequestFailed } from '$lib/device/sync/transport';

/** Something on its way: a request, a reply, a message between tabs or a notice of a commit. */
export interface Packet {
  readonly device: number;
  arrive(): void;
  /** Its sender gives up waiting. The packet may still arrive. */
  timeOut(): void;
}

/** Nothing arrives until the history says so. A device whose packets stay here is offline. */
export class Network {
  readonly #packets: Packet[] = [];

  /** The reply travels as a packet of its own. Only the first to arrive is heard. */
  call<T>(device: number, serve: () => Promise<T>) {
    return new Promise<T>((resolve, reject) => {
      const timeOut = () => reject(new RequestFailed('offline', 'No answer.'));
      const send = (arrive: () => void) => this.#packets.push({ device, arrive, timeOut });
      send(
        () =>
          void serve().then(
            (reply) => send(() => resolve(reply)),
            (error) => send(() => reject(error))
          )
      );
    });
  }

  /** A message that expects no reply. */
  post(device: number, arrive: () => void) {
    this.#packets.push({ device, arrive, timeOut() {} });
  }

  peek(choice: number) {
    return this.#packets[choice % this.#packets.length];
  }

  take(choice: number) {
    return this.#packets.splice(choice % this.#packets.length, 1)[0];
  }

  /** The oldest packet, of one device or of any. */
  takeNext(device?: number) {
    const index = this.#packets.findIndex((one) => one.device === (device ?? one.device));
    return index < 0 ? undefined : this.take(index);
  }
}
