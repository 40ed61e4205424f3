import type { Workspace } from '$lib/device/browser/workspace';
import { contentsOf } from '$lib/model/files/attachment';
import type { Operation } from '$lib/model/mutation';
import { attachmentsAmong, bytesOf } from '$lib/transfer/plan/batches';
import type { Planner } from './planner';

/** Stores the bytes of the attachments that operations create. Returns how many those are. */
export async function storeFiles(
  { files }: Workspace,
  planner: Planner,
  ops: readonly Operation[]
): Promise<number> {
  const stored = new Map<string, { hash: string; size: number }>();
  for (const { fields } of attachmentsAmong(ops)) {
    for (const content of contentsOf({ fields }).filter(({ hash }) => !stored.has(hash))) {
      const blob = await planner.ask('file', content.hash);
      const name = content.hash === fields.hash ? String(fields.name) : undefined;
      if (blob) stored.set(content.hash, await files.store(blob, name, content));
    }
  }
  return bytesOf(stored.values());
}
