import { Schema } from '$lib/model/schema';
import { music } from './music/kinds';
import { pets } from './pets/kinds';

export const schema = new Schema([pets, music]);
