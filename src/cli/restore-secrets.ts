import { counted } from '$lib/model/text';
import type { Database } from '$lib/server/database/database';

/**
 * A backup cannot know which of its secrets have been used up or revoked since, so they end.
 * Returns what there is to say about it.
 */
export function endSecrets(restored: Database, keepTokens = false): Promise<string | undefined> {
  return restored.write(async (db) => {
    const empty = async (
      table: 'tickets' | 'device_links' | 'api_tokens' | 'recovery_codes'
    ): Promise<number> =>
      Number((await db.deleteFrom(table).executeTakeFirstOrThrow()).numDeletedRows);
    await empty('tickets');
    await empty('device_links');
    if (keepTokens) return undefined;
    const [tokens, codes] = [await empty('api_tokens'), await empty('recovery_codes')];
    if (!tokens && !codes) return undefined;
    return `Ended ${counted(tokens, 'API token')} and ${counted(codes, 'recovery code')}, which may have been revoked or used since. To keep them, restore again with --keep-tokens.`;
  });
}
