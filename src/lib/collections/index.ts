import { Schema } from '$lib/model/schema';
import { further } from './further';
import { music } from './music/kinds';
import { pets } from './pets/kinds';

/** Every collection, for the server, the command and the importer. Pages use `loaded.ts`. */
export const schema = new Schema([pets, music, ...further]);
