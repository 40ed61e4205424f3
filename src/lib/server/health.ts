import { SCHEMA_VERSION } from './database/migrations';
import { faultName } from './rejection';
import type { Services } from './services';

/** Less than the time after which load balancers commonly give up on a check. */
const PATIENCE_MS = 3_000;

async function problem({ database, log }: Services): Promise<string | undefined> {
  try {
    if ((await database.version()) === SCHEMA_VERSION) return undefined;
    return 'the database belongs to another version of Satchel';
  } catch (error) {
    log('health check failed', { fault: faultName(error) });
    return 'the database cannot be read';
  }
}

/** Whether this instance can serve requests, which it asks the database every time. */
export async function health(services: Services): Promise<Response> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<string>((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, 'the database does not answer');
  });
  const found = await Promise.race([problem(services), late]);
  clearTimeout(timer);
  return new Response(`${found ?? 'ok'}\n`, {
    status: found ? 503 : 200,
    headers: { 'content-type': 'text/plain', 'cache-control': 'no-store' }
  });
}
