import { buildIfNeeded } from './bundle.js';
import { installIfNeeded } from './packages.js';
import { startPostgres } from './postgres.js';
import { run } from './run.js';

const TEST_FOLDERS = 'unit/server simulation postgres';

installIfNeeded();
buildIfNeeded();
// No test cuts the power, so none needs to wait for the disk.
const TEST_POSTGRES = await startPostgres({ durable: false });
run('npx', ['vitest', 'run', ...process.argv.slice(2)], {
  env: { HISTORIES: '60', ...process.env, TEST_FOLDERS, TEST_POSTGRES }
});
