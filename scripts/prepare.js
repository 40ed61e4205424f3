// npm runs this after installing in a checkout, before packing, and in its clone of a git URL.
import { existsSync } from 'node:fs';
import { buildIfNeeded } from './build-app.js';
import { fail, inRoot, run } from './run.js';

const { env } = process;
const isGlobal = env.npm_config_global === 'true';

// npm would report success, and leave a link to a clone that it has deleted.
if (isGlobal && env._PACOTE_NO_PREPARE_ && env.npm_config_install_links !== 'true') {
  fail('To install Satchel globally from a git URL, add --install-links.');
}

// What follows is about this folder, whatever the npm that called it was asked to do.
delete env.npm_config_global;
delete env.npm_config_prefix;
delete env.npm_config_dry_run;

if (!existsSync(inRoot('node_modules/vite'))) {
  // The build tools were left out on purpose, with --omit=dev.
  if (!isGlobal && ['ci', 'install'].includes(env.npm_command ?? '')) process.exit();
  // Building needs no compiled SQLite.
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    stdio: 'pipe'
  });
}
buildIfNeeded();
