import type { ReminderSource } from '$lib/model/reminders';

/** What the collections remind of. The server's entry points pass it on. */
export const reminderSources = Object.values(
  import.meta.glob<ReminderSource>('./*/reminders.ts', { import: 'reminders', eager: true })
);
