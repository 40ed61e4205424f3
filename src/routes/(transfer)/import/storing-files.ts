import type { Workspace } from '$lib/device/browser/workspace';
import { notLoaded } from '$lib/device/sync/transport';
import { contentsOf, type Hash } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import type { Fields } from '$lib/model/record';
import { attachmentsAmong } from '$lib/transfer/plan/batches';
import { isStandIn, withoutStandIns } from '$lib/transfer/plan/stand-ins';
import type { Preview } from '$lib/transfer/preview';
import type { Planner } from './planner';

/** Stores the bytes that a plan has for its attachments. */
export class FileStorer {
  /** So far. */
  bytes = 0;
  readonly #stored = new Set<Hash>();
  readonly #settle = withoutStandIns((fields) => this.#storeUnread(fields));

  constructor(
    private readonly workspace: Workspace,
    private readonly planner: Planner
  ) {}

  /** Stores what the operations need, and returns them as they are to be saved. */
  async prepare(ops: readonly Operation[]): Promise<Operation[]> {
    for (const { fields } of attachmentsAmong(ops).filter(
      ({ fields }) => !isStandIn(fields.hash)
    )) {
      for (const content of contentsOf({ fields }))
        await this.store({
          ...content,
          name: content.hash === fields.hash ? String(fields.name) : undefined
        });
    }
    return this.#settle(ops);
  }

  async store({ name, ...content }: Preview['restorable'][number]): Promise<void> {
    const blob = !this.#stored.has(content.hash) && (await this.planner.ask('file', content.hash));
    this.#stored.add(content.hash);
    if (blob) this.bytes += (await this.workspace.files.store(blob, name, content)).size;
  }

  async #storeUnread({ hash, name, type, size }: Fields): Promise<Fields | undefined> {
    const blob = await this.planner.ask('file', String(hash));
    this.bytes += Number(size);
    if (!blob) return undefined;
    if (String(type).startsWith('audio/'))
      return { ...(await this.workspace.files.store(blob, String(name))) };
    const { prepare, store } = await import('$lib/ui/files/adding').catch(notLoaded);
    const cover = await prepare(new File([blob], String(name)));
    return cover.thumbnail && store(this.workspace, cover);
  }
}
