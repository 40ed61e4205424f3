import { localDay, type Day } from '$lib/model/calendar';
import { now } from './now';

/** Today's date. What is derived from it moves on at midnight. */
export const today = (): Day => localDay(new Date(now()));
