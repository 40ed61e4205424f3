import { build } from './build-app.js';
import { installIfNeeded } from './install-packages.js';

installIfNeeded();
build();
