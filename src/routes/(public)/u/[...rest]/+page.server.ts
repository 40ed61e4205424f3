import { error } from '@sveltejs/kit';

/** Otherwise the app's own not-found page would answer, which needs a script. */
export const load = (): never => error(404);
