export const LEVELS = ['debug', 'info', 'warn', 'error'] as const;

export type Level = (typeof LEVELS)[number];

/** Details never hold a record's content, a name or a secret. Without a level, it is an error. */
export type Log = (event: string, details: Record<string, unknown>, level?: Level) => void;

/** Writes one line of JSON to standard error for each event of at least that level. */
export function createLog(least: Level = 'info'): Log {
  return (event, details, level = 'error') => {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(least)) return;
    console.error(JSON.stringify({ time: new Date().toISOString(), level, event, ...details }));
  };
}
