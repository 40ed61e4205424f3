import { build } from './bundle.js';
import { installIfNeeded } from './packages.js';

installIfNeeded();
build();
